#!/usr/bin/env bash
# --help and --version. Every command has help, a place in the manual, and examples that work.
source "$(dirname "$0")/harness.bash"

run --version
expect_status 0
expect_stdout_matches '^calf [0-9]+\.[0-9]+\.[0-9]+$'

ln -s "$ROOT/examples" examples
mkdir bin
ln -s "$CALF" bin/calf
PATH=$PWD/bin:$PATH

# An example may show a program that is refused, but it may not be wrong usage.
try_example() {
    run_command bash -c "$1 || test \$? = 1" </dev/null
    expect_status 0
}

# try_help WORD... tries a command's help, and that of the commands under it.
try_help() {
    run "$@" --help
    expect_status 0
    expect_stderr ''
    expect_stdout_has "Usage: calf $*"
    local help examples example option command
    help=$(<"$STDOUT")
    expect test -z "$(awk 'length > 80' <<<"$help")"

    examples=$(sed -n '/^Examples:/,/^$/s/^  \([^#]\)/\1/p' <<<"$help")
    expect test -n "$examples"
    while read -r example; do try_example "$example"; done <<<"$examples"

    while read -r option; do
        expect grep -qF -e "$option" "$ROOT/docs/commands.md"
    done < <(sed -n 's/^  \(-., \|    \)\(--[a-z0-9-]*\).*/\2/p' <<<"$help")

    while read -r command; do
        try_help "$@" "$command"
    done < <(sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p' <<<"$help")
}
try_help

# The other ways to ask.
run check --help
expect_stdout_has --syntax-only
cp "$STDOUT" check-help
run help check
expect_same check-help "$STDOUT"
run -h check missing.mc
expect_same check-help "$STDOUT"
