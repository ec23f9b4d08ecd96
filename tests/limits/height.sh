#!/usr/bin/env bash
# Every way to build a high tree, on both sides of the limit.
source "$(dirname "$0")/common.bash"
confine
LIMIT=100000

# A shape is LANGUAGE|LEVELS|START|OPENING|MIDDLE|CLOSING|END. The opening and the closing are
# repeated, and add LEVELS to the height each time. Every one of these programs prints 1.
SHAPES=(
    'calc|1|print(|(|1|)|);'
    'calc|1||{|print(1);|}|'
    'calc|1|x = 0;|if (x) x = 2; else |print(1);||'
    'calc|1|func f(n) { return n; } print(|f(|1|)|);'
    'calc|2|print(|- - |1||);'
    'calc|1|print(||1|*1|);'
    'calc|1|print(||1|^1|);'
    'mc|1|int x; |x = |1||; print(x);'
    'mc|1|int x; print(|x ? 2 : |1||);'
    'mc|1|int a[2] = {1, 1}; print(|a[|1|]|);'
    'mc|1|switch (1) { |case NUMBER: |print(1);||}'
    'mc|1||do |print(1);| while (0);|'
    'slp|2|print(|(a := |1|, a)|)'
    'teeny|1|program p; begin |begin |writeln(1)| end| end.'
)

# write_shape SHAPE HEIGHT writes a program a few levels higher than HEIGHT, and names it $program.
write_shape() {
    local language levels start opening middle closing end count
    IFS='|' read -r language levels start opening middle closing end <<<"$1"
    count=$(($2 / levels)) program=shape.$language
    {
        printf %s "$start"
        seq "$count" | sed "s/.*/${opening/NUMBER/"&"}/" | tr -d '\n'
        printf %s "$middle"
        repeat "$count" "$closing"
        printf %s "$end"
    } >"$program"
}

turn=0
for shape in "${SHAPES[@]}"; do
    write_shape "$shape" $((LIMIT - 5))
    for frontend in bison hand; do
        run --frontend "$frontend" "$program"
        expect_stdout 1
    done
    run --engine stack "$program"
    expect_stdout 1
    run --engine stack -O "$program"
    expect_stdout 1
    commands=("${LINEAR_COMMANDS[@]:1}") # all but run; they take turns
    [[ -n $THOROUGH ]] || commands=("${commands[turn++ % ${#commands[@]}]}")
    for command in "${commands[@]}"; do
        calf_as "$command" "$program" >/dev/null 2>&1 || fail "$command: status $? for $shape"
    done
    write_shape "$shape" $((LIMIT + 2))
    for frontend in bison hand; do
        run --frontend "$frontend" "$program"
        expect_status 1
        expect_stderr_has 'nested too deeply'
    done
done

# The limit is exact.
write_shape 'calc|1||(|1|)|' "$LIMIT"
run stats "$program"
expect_status 0
run -i <"$program"
expect_stdout 1
write_shape 'calc|1||(|1|)|' $((LIMIT + 1))
for command in "${COMMANDS[@]}"; do
    [[ $command != tokens ]] || continue # it builds no tree
    run_command calf_as "$command" "$program"
    expect_status 1
    expect grep -q 'nested too deeply' "$STDOUT" "$STDERR"
done

# The parser's own stack fills before any node is built.
repeat 2000000 '(' >open.calc
run open.calc
expect_status 1
expect_stderr_has 'nested too deeply'
run -i <open.calc
expect_stderr_has 'nested too deeply'

# So does that of the hand-written parser, along each of its cycles of calls.
for cycle in 'calc||(' 'calc||x=' 'calc||{' 'mc||!' 'mc||f(' 'mc||int f(){' 'mc||for(;;)' \
    'slp|a:=|(print(' 'teeny|program p; begin if |(' 'teeny|program p;|begin ' \
    'teeny|program p;|procedure q;'; do
    IFS='|' read -r language start opening <<<"$cycle"
    { printf %s "$start" && repeat $((3 * LIMIT)) "$opening"; } >"open.$language"
    run --frontend hand "open.$language"
    expect_status 1
    expect_stderr_has 'nested too deeply'
done
