#!/usr/bin/env bash
# The harness itself: a test that ought to fail does.
source "$(dirname "$0")/harness.bash"

# try STATUS LINES runs a test made of these lines.
try() {
    # shellcheck disable=SC2016 # the inner shell expands it
    run_command env -u CI bash -c 'source "$ROOT/tests/cli/harness.bash"; '"$2"
    expect_status "$1"
}

try 0 'echo a | run_command cat; expect_status 0; expect_stdout a; expect_stderr'
try 1 'run_command false; expect_status 0; expect_stdout'
try 1 'run_command printf a; expect_stdout a'
try 1 'run_command echo a; expect_stdout_has "*"'
try 1 'run_command echo a; expect_stdout_lacks a'
try 1 'run_command echo a; (expect_stdout_matches b)'
try 1 'run_command true'
try 127 'expect true; no_such_helper'
try 77 'need no-such-tool'
try 1 'CI=1; need no-such-tool'
try 1 'expect false; skip "too late"'
