#!/usr/bin/env bash
# The man page is sound roff, and has every command with its options.
source "$(dirname "$0")/common.bash"
need man

run_command env LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings=w -l "$DESCRIPTIONS/calf.1"
expect_status 0
expect_stderr ''
expect_stdout_has "calf -e 'r = 2; pi * r^2'"
expect_stdout_has "$("$CALF" --version)"
expect_stdout_matches '^ +teeny +[A-Za-z]'
expect_stdout_has 'EXIT STATUS'
cp "$STDOUT" page

commands_under >commands
expect grep -qx 'grammar generate' commands
while read -ra words; do
    run_command sed -En "/^   calf ${words[*]}\$/,/^(   )?[^ ]/p" page
    for option in $(options_of "${words[@]}"); do
        expect_stdout_matches "$option( |\$)"
    done
done <commands
