#!/usr/bin/env bash
# calf ast in prefix and postfix notation, and as a picture.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

run ast --format prefix -e '54 + 3 * (2 + 7) * 33'
expect_stdout '(+ 54 (* (* 3 (+ 2 7)) 33))'
run ast --format prefix -l slp -e 'a := -1; print(a, 2)'
expect_stdout '(:= a (- 1))' '(print a 2)'

run ast --format postfix -e '2 * ((3 * 4) + 5)'
expect_stdout '2 3 4 * 5 + *'
run ast --format postfix -e 'x = 1 - -2; if (x) f(x, +1);'
expect_stdout 'x 1 2 neg - =' 'x f x 1 pos call/3 if/2'

run ast --format dot -e '1 - 2'
expect_stdout_has 'n1 [label="-"'
expect_stdout_has 'n2 [label="1"'
expect test "$(grep -e '->' "$STDOUT" | tr -d ' \n')" = 'n0->n1;n1->n2;n1->n3;'

run_command env PATH=/nonexistent "$CALF" ast --format svg -e 1
expect_status 2
expect_stdout
expect_stderr_has graphviz

# What DOT or XML would obey stays text, and a label too long for dot is cut.
need dot
run ast --format svg -e "print \"<b>&lt;\\\\N\\\"\", $(printf 'x%.0s' {1..20000});"
expect_status 0
expect_stderr ''
expect_stdout_has '>&quot;&lt;b&gt;&amp;lt;\\N\&quot;&quot;</text>'
expect_stdout_has 'xxx...</text>'
