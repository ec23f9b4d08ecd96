#!/usr/bin/env bash
# The limits of a run: calls in progress, arrays alive and the width of a field.
source "$(dirname "$0")/common.bash"
confine

run_engine() { run --engine "$engine" "$@"; }

# calls LANGUAGE COUNT runs a program that has COUNT calls in progress, and then prints 0.
calls() {
    case $1 in
    mc) run_engine -l mc -e "int f(int n) { return n > 1 ? f(n - 1) + 0 : 0; } print(f($2));" ;;
    calc) run_engine -e "func f(n) { return n > 1 ? f(n - 1) + 0 : 0; } print(f($2));" ;;
    teeny) run_engine -l teeny -e "program p; procedure f(n: integer);
        begin if n > 1 then f(n - 1) else writeln(0) end; begin f($2) end." ;;
    esac
}

HALF=$((1024 * 1024 * 1024 / 4 / 2)) # elements in half of the limit
for engine in tree stack; do
    for language in mc calc teeny; do
        calls "$language" 100000
        expect_stdout 0
        calls "$language" 100001
        expect_status 3
        expect_stderr_has 'recursion too deep'
        expect_stderr_has "note: in this call of 'f', 99999 times over"
    done

    # Calls that each stand at the bottom of a high tree fill the stack sooner.
    for opening in '-(' 'abs(1 + ' 'g(1 + '; do
        echo "func g(n) { return n; }
            func f() { return $(repeat 49000 "$opening") f() $(repeat 49000 ')'); } f()" >high.calc
        run_engine high.calc
        expect_status 3
        expect_stderr_has 'recursion too deep'
    done

    run_engine -l mc \
        -e "int a[$HALF]; int f() { int b[$HALF]; return b[$HALF - 1] + 1; } print(f() + f());"
    expect_stdout 2
    run_engine -l mc -e "int a[$HALF]; int f() { int b[$HALF + 1]; return b[0]; } print(f());"
    expect_status 3
    expect_stderr_has "no room for 'b'"
    run_engine -l mc -e "int a[2 * $HALF]; print(a[0]);"
    expect_stdout 0
    run_engine -l mc -e "int a[2 * $HALF + 1]; print(a[0]);"
    expect_status 1
    expect_stderr_has 'error: '
done

run -l mc -e 'printf("%4095d", 1);'
expect test "$(wc -c <"$STDOUT")" = 4095
run -l mc -e 'printf("%4096d", 1);'
expect_status 1

# With less memory than the limits need, the end is still a message.
ulimit -S -v 600000
run -w -l mc -e "int a[2 * $HALF]; print(a[0]);"
expect_status 3
expect_stderr 'calf: fatal error: out of memory'
