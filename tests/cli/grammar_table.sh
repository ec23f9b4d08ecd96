#!/usr/bin/env bash
# calf grammar table and calf grammar rewrite.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

GRAMMARS=$ROOT/examples/grammars

run grammar table -e 'S -> ( S ) S | eps'
expect_status 0
expect_stdout_has '  | (  )  $'
expect_stdout_has 'S | 1  2  2'
expect_stdout_has 'No cell has a conflict.'

# The way out of a repetition is taken on what follows it.
run grammar table --format list -e 'S = {a} a b.'
expect_stdout_has 'rule 2 on a(!)'
expect_stdout_has 'rule 3 on a(!)'
expect_stdout_has '1 cell has a conflict'

run grammar table -e "S -> $(printf 't%d | ' {1..40}) t1"
expect_stdout_has 'rule 40 on t40'
expect_stdout_has 'rule 41 on t1(!)'

run grammar table --lalr -e 'E -> E + E | num'
expect_status 0
expect_stdout_has 's4/r1!'
expect_stdout_has '6 states, 1 with a conflict'

run grammar table --format list "$GRAMMARS/calculator.y"
expect_stdout_has "'*' binds tighter than '+'"
expect_stdout_has 'no conflicts'

run grammar table --format dot "$GRAMMARS/dangling-else.bnf"
expect_stdout_has 'digraph automaton'
expect_stdout_has 'conflict on else'

run grammar table --format gcode "$GRAMMARS/expressions.bnf"
expect_status 1

run grammar table --ll1 --format dot "$GRAMMARS/ll1.bnf"
expect_status 2

run grammar rewrite -e 'S -> S a'
expect_status 1
expect_stderr_has "'S' derives no string of terminals"

# Whatever the notation, the result reads back as itself.
for grammar in "$GRAMMARS"/* "$ROOT/parser.y"; do
    run grammar rewrite "$grammar"
    expect_status 0
    cp "$STDOUT" once.bnf
    run grammar rewrite once.bnf
    expect_same once.bnf "$STDOUT"
done
