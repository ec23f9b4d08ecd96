#!/usr/bin/env bash
# calf counts the conflicts that bison counts, and gives a finding for each.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/../cli/harness.bash"
need bison

# Each check of a grammar with conflicts would wait for bison's counterexamples, which the counts do
# not depend on. This bison gives none.
mkdir bin
cat >bin/bison <<EOF
#!/bin/sh
case "\$*" in *-Wcounterexamples*) exit 0 ;; esac
exec "$(command -v bison)" "\$@"
EOF
chmod +x bin/bison
PATH=$PWD/bin:$PATH

# count KIND prints how many such conflicts bison told of.
count() {
    sed -n "s|.*warning: \([0-9]*\) $1 conflict.*|\1|p" said | grep . || echo 0
}

# agree YACC GRAMMAR holds calf's report on GRAMMAR against bison's on the same rules in YACC.
agree() {
    LC_ALL=C bison -fsyntax-only "$1" 2>said
    local shifts reductions
    shifts=$(count shift/reduce)
    reductions=$(count reduce/reduce)
    run grammar check --format json "$2"
    expect_stdout_has "\"shift_reduce\": $shifts, \"reduce_reduce\": $reductions}"
    expect test "$(grep -o '"shift-reduce"' "$STDOUT" | wc -l)" -eq "$shifts"
    expect test "$(grep -o '"reduce-reduce"' "$STDOUT" | wc -l)" -eq "$reductions"
}

# Three reductions and a shift meet on one token.
cat >crowd.y <<'EOF'
%%
s: a 'x' | b 'x' | c 'x' | 'k' 'x' 'x';
a: 'k'; b: 'k'; c: 'k';
EOF
agree crowd.y crowd.y

# Precedence settles some of the conflicts, and one by making it an error.
cat >settled.y <<'EOF'
%nonassoc '<'
%left '+'
%precedence '!'
%%
e: e '<' e | e '+' e | e '*' e | e '!' e | e '<' f | 'n';
f: e %prec '<';
EOF
agree settled.y settled.y

# LR(1), but not LALR(1).
cat >merged.y <<'EOF'
%%
s: 'a' p 'x' | 'a' q 'y' | 'b' p 'y' | 'b' q 'x';
p: 'k'; q: 'k';
EOF
agree merged.y merged.y

# random_rules SEED prints rules in lecture notation. The first makes sure of a sentence.
random_rules() {
    awk -v seed="$1" 'BEGIN {
        srand(seed)
        split("A B C D a b c d", symbols)
        print "A -> a"
        for (rule = 0; rule < 9; rule++) {
            line = symbols[rule % 4 + 1] " ->"
            for (n = int(rand() * 4); n > 0; n--)
                line = line " " symbols[int(rand() * 8) + 1]
            print line
        }
    }'
}

for seed in {1..20}; do
    random_rules "$seed" >"$seed.bnf"
    { printf '%%token a b c d\n%%%%\n' && sed 's/ ->/:/' "$seed.bnf"; } >"$seed.y"
    agree "$seed.y" "$seed.bnf"
    { printf '%%left a\n%%nonassoc b\n%%right c\n' && cat "$seed.y"; } >"ranked$seed.y"
    agree "ranked$seed.y" "ranked$seed.y"
done
