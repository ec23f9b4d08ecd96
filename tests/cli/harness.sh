#!/usr/bin/env bash
# The harnesses themselves: a test that ought to fail does.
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

# try_program STATUS SCRIPT runs a folder with one program, through a stand-in for calf.
try_program() {
    printf '#!/bin/sh\n%s\n' "$2" >stand-in
    chmod +x stand-in
    run_command env CALF="$PWD/stand-in" bash "$ROOT/tests/programs/run" programs
    expect_status "$1"
}

mkdir programs
touch programs/one.slp
try_program 1 'true'
echo 7 | tee programs/one.in >programs/one.out
try_program 0 'cat'
try_program 1 'echo 8'
try_program 1 'cat; echo warning >&2'
try_program 1 'cat; exit 3'
echo 3 >programs/one.status
try_program 0 'cat; exit 3'
