#!/usr/bin/env bash
# Free Pascal is the judge of Teeny: each test program and example that runs to its end must print
# the same under both. A '/' between blanks becomes 'div' first, since Teeny's divides integers.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/../cli/harness.bash"
need fpc

for program in "$ROOT"/tests/programs/teeny/*/*.teeny "$ROOT"/examples/*.teeny; do
    name=${program%.teeny}
    [[ ! -e $name.status ]] || continue
    input=/dev/null
    [[ ! -e $name.in ]] || input=$name.in

    sed -E ":again; s#^(([^']|'[^']*')*) / #\1 div #; t again" "$program" >oracle.pas
    rm -f oracle
    run_command fpc -Mobjfpc oracle.pas
    expect_stdout_lacks Error
    ./oracle <"$input" >expected

    run "$program" <"$input"
    expect_status 0
    expect_same expected "$STDOUT"
done
