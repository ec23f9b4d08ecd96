#!/usr/bin/env bash
# Fails each allocation of a run in turn. calf must say so, or do without and give the usual result.
# Past the hundredth it takes one in seven, unless THOROUGH is 1.
allocator=$1
source "$(dirname "$0")/common.bash"

# outcome N ARGUMENT... runs calf with its Nth allocation failing, and sets $outcome to the result.
outcome() {
    local status=0
    FAILING_ALLOCATION=$1 LD_PRELOAD=$allocator "$CALF" "${@:2}" <input >output 2>&1 || status=$?
    IFS= read -rd '' outcome <output || true
    outcome+="status $status"
}

fail_each() {
    local n usual
    outcome 0 "$@"
    usual=$outcome
    for ((n = 1; ; n += THOROUGH || n < 100 ? 1 : 7)); do
        echo 'not yet' >failed
        outcome "$n" "$@"
        [[ ! -s failed ]] || break
        [[ $outcome == "$usual" || $outcome == *'calf: '*' memory'*'status '[23] ||
            $outcome == *"calf: error: cannot convert "*'status 2' ]] || # iconv hides the reason
            fail "calf $*, with allocation $n failing: $outcome"
    done
    expect test "$n" -gt 5
}

: >input
echo 'a := 1; print(a, (b := 2, b))' >good.slp
echo 'a := 1 print(b)' >bad.slp
printf %s 'int a[2]; int f(int n) { int b[1]; return n; } printf("%d\n", f(1));' >good.mc
echo 'int f(int n) { return (n; } int x = 1 2;' >bad.mc
echo 'func f(n) { return n / 2; } print "half", f(3); # note' >good.calc
echo 'total = 1; totl + sqr(2)' >bad.calc
echo "program p; var n: integer; begin n := 1; writeln('n', n) end." >good.teeny
echo 'program p; begin whlie 1 do n = 1 end.' >bad.teeny

for program in good.* bad.*; do
    fail_each "$program"
done
for command in "${COMMANDS[@]}"; do
    read -ra words <<<"$command"
    fail_each "${words[@]}" good.mc
done
fail_each check --format json bad.calc
fail_each -l mc -e 'int f(int n) { return 1 / n; } f(0);'
fail_each chek good.mc

iconv -f UTF-8 -t UTF-16 good.calc >input
fail_each -
fail_each -i
printf 'x = (1 +\n2)\n:vars\nx )\nx\n' >input
fail_each -i
