# shellcheck shell=bash
# What the tests of the man page and the completions share. They hold both against --help.
source "$(dirname "${BASH_SOURCE[0]}")/../cli/harness.bash"

# The folder where the build leaves them.
export DESCRIPTIONS=${CALF%/*}/cli/describe

# commands_under WORD... prints the words of each command in that group, at any depth.
commands_under() {
    local word
    for word in $("$CALF" "$@" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][^ ]*\).*/\1/p'); do
        echo "$@" "$word"
        commands_under "$@" "$word"
    done
}

# options_of WORD... prints a command's long options.
options_of() {
    "$CALF" "$@" --help | sed -En 's/^  (-., |    )(--[^ ]*).*/\2/p' | sort
}
