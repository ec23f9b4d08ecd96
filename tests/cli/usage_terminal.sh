#!/usr/bin/env bash
# What changes on a terminal, which util-linux's `script` provides.
source "$(dirname "$0")/harness.bash"

script --version 2>/dev/null | grep -q util-linux || skip "util-linux's script is not installed"

on_terminal() { TERM=${1} script --quiet --return --command "\"\$CALF\" $2" /dev/null; }

run_command on_terminal xterm 'check -e 1+'
expect_status 1
expect_stdout_has $'\e['
NO_COLOR=1 run_command on_terminal xterm 'check -e 1+'
expect_stdout_has 'error: '
expect_stdout_lacks $'\e['
run_command on_terminal dumb 'check -e 1+'
expect_stdout_lacks $'\e['

# With no SRC, calf does not sit waiting for the keyboard.
run_command on_terminal xterm check
expect_status 2
expect_stdout_has 'give a program'
