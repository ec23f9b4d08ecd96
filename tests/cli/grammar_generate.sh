#!/usr/bin/env bash
# calf grammar generate: what it writes, what it spares, and the programs that come of it.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/harness.bash"

cat >sum.cocol <<'END'
GRAMMAR Sum
SEMANTIC DECLARATIONS  int total, n;           -- C declarations
MACROS  sem :Show: printf("%d\n", total); endsem
TERMINALS  number<out:n>  "+" alias plus
PRAGMAS  "!" sem puts("seen"); endsem
NONTERMINALS  Sum  List<out:total> alias "list of numbers"
RULES
  Sum = List<out:total> sem (Show) endsem.
  List<out:total> = number<out:total> { "+" number<out:n> sem total += n; endsem }.
ENDGRAM
END

run grammar generate sum.cocol
expect_status 2
expect_stderr_has '-o DIR'

# A grammar with an error writes nothing.
sed 's/= number<out:total>/= List<out:total>/' sum.cocol >endless.cocol
run grammar generate endless.cocol -o endless
expect_status 1
expect test ! -e endless

# An untouched scanner follows the grammar. An edited one stays.
sed 's/"+"/"-"/' sum.cocol >minus.cocol
run grammar generate sum.cocol -o deep/edited
run grammar generate minus.cocol -o deep/edited
expect_stderr
expect grep -q SIGN_minus deep/edited/scanner.l
sed -i.old 's/^"-"/"minus"/' deep/edited/scanner.l
cp deep/edited/scanner.l mine.l
run grammar generate minus.cocol -o deep/edited
expect_stderr "calf: note: kept your 'deep/edited/scanner.l'"
run grammar generate sum.cocol -o deep/edited
expect_status 0
expect_stderr_has scanner.l.new
expect_same mine.l deep/edited/scanner.l
expect grep -q SIGN_plus deep/edited/scanner.l.new

mkdir taken
echo 'int mine;' >taken/actions.c
run grammar generate sum.cocol -o taken
expect_status 2
expect test "$(ls taken)" = actions.c

[[ -z $CALF_SANITIZED ]] || exit 0
need cmake flex

# build GRAMMAR FOLDER generates and builds a program. Neither step may warn.
build() {
    run grammar generate "$1" -o "$2"
    expect_status 0
    expect_stderr
    cmake -S "$2" -B "$2/build" >/dev/null
    run_command cmake --build "$2/build"
    expect_status 0
    expect_stderr_lacks warning:
}

build sum.cocol sum
run_command sum/build/sum <<<'1 + 2 ! + 39'
expect_status 0
expect_stdout seen 42
run_command sum/build/sum <<<'1 + + 2 + 3'
expect_status 1
expect_stderr "<stdin>:1:5: error: unexpected '+'; expected number"
expect_stdout 6
run_command sum/build/sum <<<2147483648
expect_status 1
expect_stderr_has 'too large'
run_command sum/build/sum absent
expect_status 2

build "$ROOT/examples/grammars/signed.cocol" signed
for number in 32767 -32768; do
    run_command signed/build/signed <<<"$number"
    expect_status 0
    expect_stdout "$number"
done
for number in +32768 -32769 99999999999999999999; do
    run_command signed/build/signed <<<"$number"
    expect_status 1
    expect_stderr_has 'too big'
done

build "$ROOT/examples/grammars/slp.cocol" slp
run compare "$ROOT"/examples/*.slp --against 'slp/build/slp {}'
expect_status 0
run compare -l slp --random 100 --invalid --against slp/build/slp
expect_status 0
run compare -l slp --random 100 --invalid --extensions --against slp/build/slp
expect_status 0

# Arrays and structures are attributes too, inputs may swap, and signs may be awkward in C.
cat >types.cocol <<'END'
GRAMMAR Test
SEMANTIC DECLARATIONS  char word[8]; struct { int n; } a = {1}, b = {2};
TERMINALS  ident<out:word>  "*/"  "??/"  stop
NONTERMINALS  Test  Nest<in:a,b>
RULES
  Test = Nest<in:a,b> [ "*/" "??/" ].
  Nest<in:a,b> = stop | ident<out:word> Nest<in:b,a> sem printf("%s %d\n", word, a.n); endsem.
ENDGRAM
END
build types.cocol types
run_command types/build/test <<<'one two three STOP */ ??/'
expect_status 0
expect_stdout 'three 1' 'two 2' 'one 1'
run_command types/build/test <<<'seventeen stop'
expect_status 1
expect_stderr_has 'longer than 7 bytes'

# The compiler's messages point into the grammar.
sed 's/total += n/total += m/' sum.cocol >wrong.cocol
run grammar generate wrong.cocol -o sum
run_command cc -fsyntax-only sum/actions.c
expect_stderr_has wrong.cocol:9:
