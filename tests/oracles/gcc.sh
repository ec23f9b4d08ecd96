#!/usr/bin/env bash
# Holds mc to gcc. The programs stand one to a line in the three gcc_*.txt files.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/../cli/harness.bash"
need gcc

cat >library.h <<'END'
int printf(const char *, ...), putchar(int), getchar(void);
END

compile() {
    gcc -std=c11 -pedantic-errors -Wno-switch-unreachable -fwrapv -include library.h -x c "$@"
}

# cases NAME lists the lines of gcc_NAME.txt, less the blank ones and the comments.
cases() {
    grep -v -e '^$' -e '^//' "$ROOT/tests/oracles/gcc_$1.txt"
}

# save PROGRAM writes it to case.mc, with a line end for each ¶.
save() {
    printf '%s\n' "${1//¶/$'\n'}" >case.mc
}

# agree FILE [LABEL] expects the same output and status from calf as from gcc's program.
agree() {
    local status=0
    compile "$1" -o compiled
    ./compiled >wanted </dev/null || status=$?
    run_command labelled "${2:-$1}" "$1"
    expect_status "$status"
    expect_same wanted "$STDOUT"
    expect_stderr_lacks error:
}

# labelled LABEL FILE runs calf. The label is only there to show in the report of a failure.
labelled() {
    "$CALF" "$2" </dev/null
}

refused() {
    run_command labelled "$1" case.mc
    expect_status 1
    expect_stdout ''
    expect_stderr_matches '^case\.mc:[0-9]+:[0-9]+: error: '
}

while IFS= read -r program; do
    save "$program"
    agree case.mc "$program"
done < <(cases valid)

for example in queens sieve; do
    agree "$ROOT/examples/$example.mc"
done

while IFS= read -r program; do
    save "$program"
    refused "$program"
    if compile -fsyntax-only case.mc 2>/dev/null; then fail "gcc accepts it"; fi
done < <(cases forbidden)

while IFS=: read -r feature program; do
    save "$program"
    refused "$program"
    expect_stderr_matches "error: .*$feature"
    expect compile -fsyntax-only case.mc
done < <(cases outside)
