#!/usr/bin/env bash
# ./dev, in a copy of its own and with a PATH of stand-ins, so that nothing is installed or built.
source "$(dirname "$0")/harness.bash"

mkdir -p bin project/build
cp "$ROOT/dev" project/
for tool in bash env cat dirname getconf; do
    ln -s "$(command -v "$tool")" bin/
done

# stand_in FILE SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

dev() { run_command env PATH="$PWD/bin" project/dev "$@"; }

for tool in cc make cmake; do
    stand_in "bin/$tool" 'echo noise; cat'
done
stand_in bin/id 'echo 1000'
stand_in project/build/calf 'cat "$@"; exit 3'

dev
expect_status 2
expect_stderr_has 'usage: ./dev'

# Without apt, it names what is missing.
dev run
expect_status 2
expect_stderr_matches '^dev: please install .*: flex bison'

# With apt, it goes through sudo. The program keeps its input, output, status and relative paths.
stand_in bin/apt-get 'cat; echo "apt-get $*"'
stand_in bin/sudo 'echo "as root"; exec "$@"'
echo file >'a file'
echo input | dev run 'a file' -
expect_status 3
expect_stdout file input
expect_stderr_has 'as root'
expect_stderr_matches '^apt-get .*install .* flex bison'
expect_stderr_lacks noise

# A failed build is shown, and the old program does not run.
stand_in bin/cmake 'echo broken; exit 1'
dev run 'a file'
expect_status 2
expect_stdout
expect_stderr_has broken
