# shellcheck shell=bash
# What the command-line tests share. A test reads:
#
#     source "$(dirname "$0")/harness.bash"
#
#     run -e '1 + 2'
#     expect_status 0
#     expect_stdout 3
#
# It runs in an empty folder, which is removed afterwards. $CALF is the program, $ROOT the top of
# the sources, and $CALF_SANITIZED is not empty under the sanitizers. A failed expectation is
# reported and the script goes on; any other failing command stops it. Either fails the test, as
# does expecting nothing. The state is kept in files, so `echo 1 | run` works too.
set -eu

ROOT=${ROOT:-$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)}
CALF=${CALF:-$ROOT/build/calf}
[[ $CALF == /* ]] || CALF=$PWD/$CALF
export ROOT CALF CALF_SANITIZED=${CALF_SANITIZED:-}
unset NO_COLOR

harness_state=$(mktemp -d)
STDOUT=$harness_state/stdout # the files that hold the last run's output
STDERR=$harness_state/stderr

# run ARGUMENT... runs calf and keeps its output and status for the expectations.
run() {
    run_command "$CALF" "$@"
}

# run_command COMMAND... does the same for any command or function.
run_command() {
    local status=0
    printf '%.300s\n' "${*#"$ROOT"/}" >"$harness_state/command"
    "$@" >"$STDOUT" 2>"$STDERR" || status=$?
    echo "$status" >"$harness_state/status"
}

expect_status() {
    local status
    status=$(<"$harness_state/status")
    harness_check "status $status, expected $1" "$STDERR" test "$status" = "$1"
}

# These expect exactly the given lines, one an argument. No argument, or just '', means no output.
expect_stdout() { harness_expect_lines "$STDOUT" "$@"; }
expect_stderr() { harness_expect_lines "$STDERR" "$@"; }

# These look for a piece of plain text.
expect_stdout_has() { harness_check "stdout lacks: $1" "$STDOUT" harness_has "$STDOUT" "$1"; }
expect_stderr_has() { harness_check "stderr lacks: $1" "$STDERR" harness_has "$STDERR" "$1"; }
expect_stdout_lacks() { harness_check "stdout has: $1" "$STDOUT" harness_lacks "$STDOUT" "$1"; }
expect_stderr_lacks() { harness_check "stderr has: $1" "$STDERR" harness_lacks "$STDERR" "$1"; }

# These look for a line that matches an extended regular expression.
expect_stdout_matches() { harness_check "no match: $1" "$STDOUT" grep -Eq -e "$1" "$STDOUT"; }
expect_stderr_matches() { harness_check "no match: $1" "$STDERR" grep -Eq -e "$1" "$STDERR"; }

# expect_same EXPECTED ACTUAL compares two files.
expect_same() {
    local difference=$harness_state/difference same=true
    diff -au "$1" "$2" >"$difference" 2>&1 || same=false
    harness_check "${2##*/} differs (- expected, + actual)" "$difference" "$same"
}

# expect COMMAND... expects a command, such as `test -s page.html`, to succeed.
expect() {
    harness_check "not true: $*" /dev/null "$@"
}

# fail MESSAGE reports a failure, with the test's line and the last command that it ran.
fail() {
    echo "FAIL ${0##*/}:${BASH_LINENO[-2]}: $1"
    echo "  after: $(<"$harness_state/command")"
    : >"$harness_state/failed"
} >&2

# skip REASON ends the test as skipped. Where CI is set, nothing may be skipped.
skip() {
    echo "skipped: $1" >&2
    [[ -z ${CI:-} ]] || fail "a test may not be skipped when CI is set"
    exit 77
}

# need COMMAND... skips the test unless all these are installed.
need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null || skip "$tool is not installed"
    done
}

# harness_check MESSAGE EVIDENCE COMMAND... fails, showing the file EVIDENCE, unless COMMAND succeeds.
harness_check() {
    : >"$harness_state/checked"
    "${@:3}" && return
    fail "$1"
    head -n 40 "$2" | cut -c 1-200 | cat -v | sed 's/^/  | /' >&2
}

harness_expect_lines() {
    local actual=$1
    shift
    if [[ -n $* ]]; then printf '%s\n' "$@"; fi >"$harness_state/expected"
    expect_same "$harness_state/expected" "$actual"
}

harness_has() { [[ $(<"$1") == *"$2"* ]]; }
harness_lacks() { ! harness_has "$@"; }

harness_finish() {
    local status=$?
    [[ $status != 0 || -e $harness_state/checked ]] || fail "the test expected nothing"
    [[ $status == 0 || $status == 77 ]] || echo "${0##*/} stopped with status $status" >&2
    [[ ! -e $harness_state/failed ]] || status=1
    rm -rf "$harness_state"
    exit "$status"
}

trap harness_finish EXIT
echo nothing >"$harness_state/command"
mkdir "$harness_state/work"
cd "$harness_state/work"
exec </dev/null
