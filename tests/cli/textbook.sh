#!/usr/bin/env bash
# --textbook, in each command that loads a program.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

run --textbook -l slp -e 'print(2 + 3)'
expect_status 0
expect_stdout 5

for command in run check ast stats; do
    run "$command" --textbook -l slp -e 'print(-1)'
    expect_status 1
    expect_stdout
    expect_stderr_has '<eval>:1:7: error: unary minus is an extension'
done

run check --syntax-only --textbook -l mc -e 'a = 1 % 2; b = 3 & 4;'
expect_status 1
expect_stderr_has "the operator '%'"
expect_stderr_has "the operator '&'"

# Another language is suggested only if its textbook grammar takes the text.
run --textbook -e 'print(1);'
expect_stderr_has "add '-l mc'"
run --textbook -e '1 + 2'
expect_status 1
expect_stderr_lacks "add '-l"
