#!/usr/bin/env bash
# Sources that cannot be read, and output that cannot be written.
source "$(dirname "$0")/harness.bash"

run missing.mc
expect_status 2
expect_stderr "calf: error: cannot read 'missing.mc': No such file or directory"

mkdir folder.mc
run folder.mc
expect_status 2
expect_stderr "calf: error: cannot read 'folder.mc': Is a directory" \
    "calf: note: name one program; only 'calf test' takes a folder"
run <folder.mc
expect_status 2

run '1+2'
expect_status 2
expect_stderr_has 'put -e before it'

echo 'print(1)' >notes.txt
run notes.txt
expect_status 2
for choice in '-l slp' '-l mc' '-l calc' '-l teeny' '.mc, .c, .cm'; do
    expect_stderr_has "$choice"
done

# A file's name reaches the terminal without its control characters.
run $'\e[2J%s.mc'
expect_stderr_has "'<U+001B>[2J%s.mc'"

# One byte over the limit, and a source with no end.
dd if=/dev/null of=large.mc bs=1 seek=$((64 * 1024 * 1024 + 1)) 2>/dev/null
run large.mc
expect_status 1
expect_stderr 'large.mc:1:1: fatal error: the program is too large: the limit is 64 MiB'
run </dev/zero
expect_status 1
expect_stderr_has 'too large'

# A reader that goes away ends even an endless program, in silence.
into_head() {
    "$CALF" "$@" | head -n 1
    return "${PIPESTATUS[0]}"
}
run_command into_head -e 'while (1) print 1;'
expect_status 2
expect_stdout 1
expect_stderr ''

# A file that may grow no more is an error, not a signal.
into_small_file() (
    ulimit -f 1
    "$CALF" "$@" >small
)
run_command into_small_file -e 'while (1) print 1;'
expect_status 2
expect_stderr_has 'cannot write the output'

# Every command reports a full disk, once.
into_full_disk() { "$CALF" "$@" >/dev/full; }
expect_full_disk() {
    run_command into_full_disk "$@"
    expect_status 2
    expect_stderr 'calf: error: cannot write the output: No space left on device'
}
if [[ -c /dev/full ]]; then
    expect_full_disk -e 1
    expect_full_disk -e 'while (1) print 1;'
    expect_full_disk check --format json -e 1
    expect_full_disk ast -e 1
    expect_full_disk stats -e 1
    expect_full_disk --help
fi
