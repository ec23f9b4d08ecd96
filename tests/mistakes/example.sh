#!/usr/bin/env bash
# Usage: example.sh INTERPRETER
#
# The bug in docs/slp.c is found in each way that docs/compare.md shows.
source "$(dirname "$0")/../cli/harness.bash"
ln -s "$1" slp
export ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0

run test "$ROOT/examples/appel.slp" --against './slp {}'
expect_status 0

run compare -l slp --against './slp {}' -o bug.slp
expect_status 1
"$CALF" -w bug.slp >bug.out
run test bug.slp --against './slp {}'
expect_stdout_has 'FAIL  bug.slp: standard output differs'

run compare "$ROOT/examples/appel.slp" --trees appel --against './slp --tree {}'
expect_status 0
run compare --trees appel --against './slp --tree {}'
expect_status 1
expect_stdout_has OpExp
