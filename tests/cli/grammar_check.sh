#!/usr/bin/env bash
# calf grammar check and calf grammar sets.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"
need bison

# check RULE... checks a grammar of these lines.
check() {
    printf '%s\n' "$@" >g.bnf
    run grammar check g.bnf
}

check 'S -> ( S ) S | eps'
expect_status 0
expect_stderr ''
expect_stdout_has 'LL(1):   yes'

check 'S = "a" [L].' 'L = "b" L.' 'U = "c".'
expect_status 1
expect_stderr_has "g.bnf:2:1: error: 'L' derives no string of terminals"
expect_stderr_has "g.bnf:3:1: error: 'U' cannot be reached"

check 'S -> A x' 'A -> N B N | a' 'B -> A' 'N -> eps'
expect_status 1
expect_stderr_has "g.bnf:2:1: error: 'A' can derive itself"
expect_stderr_has 'cycle:  B => A => B'

check 'S -> N S a | b' 'N -> eps | n'
expect_status 0
expect_stderr_has "cycle:  S => S ... (since 'N' can be empty)"
expect_stderr_has 'cure:   remove the left recursion'

check 'P -> begin S end' 'S -> V = e | V ( )' 'V -> x | y'
expect_stderr_has "g.bnf:2:1: warning: LL(1) conflict in 'S': 'x' does not tell"
expect_stderr_has 'input:  begin • x'
expect_stderr_has "also:   on 'y'"
expect_stderr_has 'cure:   left factoring'
expect_stdout_has 'LL(1):   no, 2 conflicts'

# The else is in doubt only after a second if.
check 'S -> if c S R | x' 'R -> else S | eps'
expect_stderr_has 'input:  if c if c x • else'
expect_stderr_has 'cure:   this is the dangling else'

check 'S = ["a"] "a".'
expect_stderr_has 'whether the optional part is there'
expect_stderr_lacks 'cure:   this is the dangling else'

check 'S = {["a"]} "b".'
expect_stderr_has 'can be empty, so no token tells whether the repetition goes on'

run grammar check --notation coco -e 'COMPILER S PRODUCTIONS S = IF(f()) "a" "b" | "a". END S.'
expect_stdout_has 'LL(1):   yes'

run grammar check --notation coco -e 'COMPILER S PRODUCTIONS S = "a" T. END S.'
expect_status 1
expect_stderr_has "'T' has no rule"

# Of two ANYs the first takes all, which is one mistake. Ada's and Pascal's habits are none.
run grammar check --notation coco -e "COMPILER S CHARACTERS c = CHR(0FFH). -- it's Ada
    PRODUCTIONS S = (ANY | ANY) \"a\" (. Say('http://x') .) \"b\". END S."
expect_stderr_has 'leave no token'
expect_stdout_has 'LL(1):   no, 1 conflict'

check 'stmt -> print exprr | idents' 'expr -> num | ( expr )' 'idents -> ident | , idents'
expect_stderr_has "g.bnf:1:15: warning: 'exprr' has no rule, so it is a terminal"
expect_stderr_has "did you mean 'expr'?"
expect_stderr_lacks "'ident' has no rule"

check 'a = "x", b - "y", 3 * b;' 'b = "y" | "z";'
expect_stderr_has 'not as an exception'
expect_stderr_has 'not as a count'

run grammar check --format json -e 'S = ( a.'
expect_status 1
expect_stdout_has '{"kind": "unreadable", "nonterminal": null, "token": null, "line": 1'

# A yacc file is asked about LL(1) only on request.
printf '%%%%\ns : s "a" | "a" ;\n' >g.y
run grammar check g.y
expect_stdout_lacks 'LL(1)'
run grammar check --ll1 g.y
expect_stderr_has 'left-recursive'

# The text stops at a limit; the JSON has every error, and the warning after them.
check 'S -> a | a b' U{1..120}' -> a'
expect_stderr_has "... and 20 more of the kind 'unreachable'"
run grammar check --format json g.bnf
expect_status 1
expect test "$(grep -c '"kind": "unreachable"' "$STDOUT")" = 120
expect_stdout_has '{"kind": "ll1", "nonterminal": "S", "token": "a", "line": 1, "message": "'

run grammar sets -e 'S = ["a"] | "b" S "c".'
expect_stdout 'S' '  nullable  yes' '  FIRST     { "a" "b" }' '  FOLLOW    { "c" $ }' \
    '  PREDICT   { "a" "c" $ }  for  ["a"]' '  PREDICT   { "b" }  for  "b" S "c"'

run grammar sets --format json --notation coco -e 'COMPILER S PRODUCTIONS S = {ANY} "a" "b". END S.'
expect_stdout_has '"S": {"nullable": false, "first": ["a", "b"], "follow": ["$"]}'
