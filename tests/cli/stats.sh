#!/usr/bin/env bash
# calf stats.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

# The longest path is program, :=, sequence, print, -, a.
run stats -l slp -e 'a := 5 + 3; b := (print(a, a - 1), 10 * a); print(b)'
expect_status 0
expect_stdout 'tokens: 27' 'nodes: 19' 'height: 5' 'variables: 2' 'maxargs: 2'

run stats -l mc -e ''
expect_stdout 'tokens: 0' 'nodes: 1' 'height: 0' 'variables: 0' 'maxargs: 0'

# Comments are no tokens, and brackets are no levels.
run stats -e '/* one */ (((1))) # two'
expect_stdout 'tokens: 7' 'nodes: 2' 'height: 1' 'variables: 0' 'maxargs: 0'

run stats -l slp -e 'print(1, (print(1, (print(1, 2, 3, 4), 2)), 0))'
expect_stdout_matches '^maxargs: 4$'

run stats -l teeny -e "program p; begin writeln('a', 1, 2) end."
expect_stdout_matches '^maxargs: 3$'

# Three declarations of one name are three variables; a function is none.
run stats -l mc -e 'int v = 1; int f(int v) { { int v = 2; print(v); } return v; } print(f(v));'
expect_stdout_matches '^variables: 3$'

printf 'print(1%s)' "$(yes +1 | head -n 99990 | tr -d '\n')" >high.slp
run stats high.slp
expect_stdout 'tokens: 199984' 'nodes: 199983' 'height: 99992' 'variables: 0' 'maxargs: 1'

run stats -e '1 +'
expect_status 1
expect_stdout
