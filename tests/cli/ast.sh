#!/usr/bin/env bash
# calf ast, in each format.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

# ---- The outline, which is the default ----

run ast -l mc -e $'x = f(1, -y);\nif (x) x++;'
expect_status 0
expect_stdout \
    'program  1:1' \
    '├─ assign =  1:1' \
    '│  ├─ target: name x  1:1' \
    '│  └─ value: call  1:5' \
    '│     ├─ callee: name f  1:5' \
    '│     ├─ arguments[0]: integer 1  1:7' \
    '│     └─ arguments[1]: unary -  1:10' \
    '│        └─ operand: name y  1:11' \
    '└─ if  2:1' \
    '   ├─ test: name x  2:5' \
    '   └─ then: postfix ++  2:8' \
    '      └─ operand: name x  2:8'

# ---- S-expressions. Between them, these programs hold every kind of node. ----

run ast --format sexp -l slp -e 'a := (print(1), 2 - 3 - 4 * b);'
expect_stdout '(program' '  (:= a (sequence (effects (print 1)) (- (- 2 3) (* 4 b))))' '  (empty))'

run ast --format sexp -l mc -e "int a[2] = {1, 'x'}, g(int);
    void f(void) { for (; a[0];) continue; do a[1] <<= 1; while (0); return; }
    switch (a ? ++b : b--) { case 1: break; default: ; }"
expect_stdout '(program' \
    "  (int (array a 2 (values 1 'x')) (prototype g (parameters (variable))))" \
    "  (function void f (parameters (void)) (block (for () (index a 0) () (continue))\
 (do (<<= (index a 1) 1) 0) (return)))" \
    '  (switch (?: a (++ b) (post-- b)) (block (case 1 (break)) (default (empty)))))'

run ast --format sexp -e 'iken (x) yazdir .5; print "a b", 2 ^ x; exit 1'
expect_stdout '(program' '  (while x (yazdir .5))' '  (print "a b" (^ 2 x))' '  (exit 1))'

run ast --format sexp -l teeny -e "program p(output);
    procedure q(n: integer); const c = 'it''s'; begin if n <> 0 then n := n div 2 end;
    begin q(1) end."
expect_stdout '(program' '  p' '  (files output)' \
    "  (function procedure q (parameters (variable n)) (locals (const (variable c 'it''s')))\
 (block (if (<> n 0) (:= n (div n 2)))))" \
    '  (block (call q 1)))'

# ---- JSON ----

run ast --format json -e $'öğe;\nexit .5'
expect_stdout \
    '{' \
    '  "kind": "program",' \
    '  "span": {"line": 1, "column": 1, "end_line": 2, "end_column": 8},' \
    '  "name": null,' \
    '  "files": null,' \
    '  "items": [' \
    '    {' \
    '      "kind": "name",' \
    '      "text": "öğe",' \
    '      "span": {"line": 1, "column": 1, "end_line": 1, "end_column": 4}' \
    '    },' \
    '    {' \
    '      "kind": "exit",' \
    '      "span": {"line": 2, "column": 1, "end_line": 2, "end_column": 8},' \
    '      "value": {' \
    '        "kind": "real",' \
    '        "text": ".5",' \
    '        "value": 0.5,' \
    '        "span": {"line": 2, "column": 6, "end_line": 2, "end_column": 8}' \
    '      }' \
    '    }' \
    '  ]' \
    '}'

run ast --format json -e 'print "a\n", 1e999;'
expect_stdout_has '"text": "\"a\\n\"",'
expect_stdout_has '"value": "a\n",'
expect_stdout_has '"value": null,'

# ---- Appel's constructors ----

run ast --format appel -l slp -e 'a := 5 + b / 2; print(a, 1, 2); b := (a := 0, a * 3)'
expect_stdout "CompoundStm(CompoundStm(\
AssignStm(a, OpExp(NumExp(5), Plus, OpExp(IdExp(b), Div, NumExp(2)))), \
PrintStm(PairExpList(IdExp(a), PairExpList(NumExp(1), LastExpList(NumExp(2)))))), \
AssignStm(b, EseqExp(AssignStm(a, NumExp(0)), OpExp(IdExp(a), Times, NumExp(3)))))"

# The book has no empty statement and no unary minus.
run ast --format appel -l slp -e '; a := (;, -b);;'
expect_stdout 'AssignStm(a, OpExp(NumExp(0), Minus, IdExp(b)))'

run ast --format appel -l slp -e ';'
expect_status 0
expect_stdout

# ---- Refusals ----

run ast --format appel -l mc -e 'print(1);'
expect_status 2
expect_stderr_has slp

run ast --format yaml -e 1
expect_status 2
expect_stderr_has sexp

run ast -e '1 +'
expect_status 1
expect_stdout

# ---- A control character never reaches the terminal ----

for format in tree sexp json; do
    run ast --format $format -e $'print "\e[2J";'
    expect_stdout_has '[2J'
    expect_stdout_lacks $'\e'
done

# ---- A tree near the height limit takes a bounded space for each node ----

levels=99990
printf 'print(1%s)' "$(yes +1 | head -n $levels | tr -d '\n')" >high.slp

count_bytes() (
    set -o pipefail
    "$CALF" "$@" | wc -c
)

for format in tree sexp json appel; do
    run_command count_bytes ast --format $format high.slp
    expect_status 0
    expect test "$(<"$STDOUT")" -gt $((levels * 4))
    expect test "$(<"$STDOUT")" -lt $((levels * 1500))
done

# Past the deepest indentation, the outline numbers the levels.
run ast -e "$(yes '!' | head -n 40 | tr -d '\n')x"
expect_stdout_has ' [41] operand: name x  1:41'
