#!/usr/bin/env bash
# calf grammar check on yacc files, and the conflicts of bottom-up parsing.
source "$(dirname "$0")/harness.bash"
need bison

run grammar check "$ROOT/parser.y"
expect_status 0
expect_stdout_has 'LALR(1): yes'

# The dangling else needs two IFs to have two readings. A wrong %expect is no error.
printf '%s\n' '%token IF ELSE X' '%expect 5' '%%' 's : X' '  | IF s' '  | IF s ELSE s ;' >else.y
run grammar check else.y
expect_status 0
expect_stderr_matches '^else.y:5:5: warning: shift/reduce conflict: before ELSE'
expect_stderr_has 'input:  IF IF X • ELSE'
expect_stderr_has "s: IF s • ELSE s  (line 6; bison's choice)"
expect_stderr_has 'or:     reduce s: IF s •  (line 5)'
expect_stderr_has 'two trees: IF IF s • ELSE s'
expect_stderr_has 'dangling else'
expect_stderr_has 'A • marks how far'
expect_stdout_has 'but the file expects 5 and 0'

# So do a byte-order mark and CRLF.
cp "$STDERR" plain
{ printf '\xef\xbb\xbf' && sed 's/$/\r/' else.y; } >marked && mv marked else.y
run grammar check else.y
expect_same plain "$STDERR"

# The first yacc's way to start an action, and a conflict that the file owns up to.
run grammar check --notation yacc -e "%expect 1 %% e : e '+' e ={ f(); } | 'n' ;"
expect_status 0
expect_stdout_has '1 shift/reduce and 0 reduce/reduce conflicts, as the file expects'

# Two operators make four conflicts with one cure.
printf '%s\n' '%%' "e : e '+' e | e '*' e | 'n' ;" >sum.y
run grammar check sum.y
expect test "$(grep -c 'warning: shift/reduce' "$STDERR")" -eq 1
expect_stderr_has '3 more conflicts have the same cause'
expect_stderr_has '%left'

# A grammar that only needs a second token of lookahead is not called ambiguous.
printf '%s\n' 'S -> P x y | Q x z' 'P -> k' 'Q -> k' >late.bnf
run grammar check late.bnf
expect_stderr_matches '^late.bnf:3:.*reduce/reduce conflict: before x.* P or Q'
expect_stderr_has 'input:  k • x'
expect_stderr_lacks 'two trees'

printf '%s\n' '%%' "s : 'a' { f(); } 'b' 'c' | 'a' 'b' 'd' ;" >action.y
run grammar check action.y
expect_stderr_has 'an action in the middle of a rule'

# Useless rules are findings.
printf '%s\n' '%%' "s : 'a' | endless ;" "endless : 'b' endless ;" "lost : 'c' ;" >useless.y
run grammar check --format json useless.y
expect_status 1
expect_stdout_matches '"nonterminating".*"endless".*"line": 3'
expect_stdout_matches '"unreachable".*"lost".*"line": 4'

# Nothing is written where the grammar's directives point.
mkdir own
echo precious >own/kept
cat >own/files.yy <<EOF
%skeleton "lalr1.cc"
%locations
%output /* old style */ = "$PWD/own/kept"
%header "$PWD/own/header"
%file-prefix "$PWD/own/prefix"
%define api.location.file "$PWD/own/location"
%verbose
%%
s : 'a' ;
EOF
run grammar check own/files.yy
expect_status 0
expect_stderr ''
run_command ls own
expect_stdout files.yy kept
expect test "$(<own/kept)" = precious

# Old directives, a skeleton that is not there, and a language without headers.
for directive in '%pure-parser %name-prefix="x"' '%skeleton "./mine.c"' '%language "Java"'; do
    printf '%s\n' "$directive" '%%' "s : 'a' ;" >old.y
    run grammar check old.y
    expect_status 0
    expect_stderr ''
done

# bison's words come with the user's name for the file.
printf '%s\n' '%%' 's : missing ;' >refused.y
run grammar check refused.y
expect_status 1
expect_stderr_matches '^refused.y:2:5: error: bison refuses this grammar: .*missing'

# It can also fail after its report is written.
printf '%s\n' '%define no.such.thing' '%%' "s : s s | 'a' ;" >late.y
run grammar check late.y
expect_stderr_matches '^late.y:1:1: warning: bison reads the rules.*no.such.thing'
expect_stderr_has 'shift/reduce conflict'

# Without bison a yacc file cannot be read. Any other grammar is checked, but for LALR(1).
run_command env PATH=/nowhere "$CALF" grammar check sum.y
expect_status 1
expect_stderr_matches 'error: bison .*install it'
run_command env PATH=/nowhere "$CALF" grammar check --format json late.bnf
expect_status 0
expect_stdout_has '"ll1"'
expect_stdout_has '"lalr": null'
expect_stderr_matches 'note: .*bison'
