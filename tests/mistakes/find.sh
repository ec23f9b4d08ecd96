#!/usr/bin/env bash
# Usage: find.sh LANGUAGE INTERPRETER [SEED...]
#
# calf compare finds each mistake that the top of LANGUAGE.c lists within 200 programs, shrinks it,
# and finds nothing without one.
language=$1 interpreter=$(realpath "$2") seeds=("${@:3}")
source "$(dirname "$0")/../cli/harness.bash"
[[ ${#seeds[@]} -gt 0 ]] || seeds=(1)
export interpreter ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0 # it would double each short run

mapfile -t mistakes < <(sed -n 's/^ \*     \([a-z-]*\) .*/\1/p' "$ROOT/tests/mistakes/$language.c")
expect test "${#mistakes[@]}" -ge 5

# compare MISTAKE SEED
compare() {
    rm -f "found.$language"
    run compare -l "$language" --against "exec \"\$interpreter\" $1 {}" --random 200 --seed "$2" \
        -o "found.$language"
}

# The saved program is valid, and it is this mistake that makes the difference.
check_finding() {
    run --textbook "found.$language"
    expect_status 0
    cp "$STDOUT" right
    run_command "$interpreter" none "found.$language"
    expect_same right "$STDOUT"
    run_command "$interpreter" "$1" "found.$language"
    expect test "$(<right)" != "$(<"$STDOUT")" -o -s "$STDERR"
}

for seed in "${seeds[@]}"; do
    compare none "$seed"
    expect_status 0
    expect_stdout_has 'no difference in 200 programs'
    for mistake in "${mistakes[@]}"; do
        compare "$mistake" "$seed"
        expect_status 1
        [[ -e found.$language ]] || continue
        program=$(sed -n '1s/^random program \([0-9]*\).*/\1/p' "$STDOUT")
        tokens=$("$CALF" stats -w "found.$language" | sed -n 's/^tokens: //p')
        echo "$mistake, seed $seed: program $program, $tokens tokens"
        [[ $language != slp ]] || expect test "$tokens" -le 20
        check_finding "$mistake"
    done
done
