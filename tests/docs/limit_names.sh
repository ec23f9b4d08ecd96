#!/usr/bin/env bash
# docs/limits.md names the limits of base/limits.h, and no others.
# shellcheck source=tests/cli/harness.bash
source "$(dirname "$0")/../cli/harness.bash"

names_in() {
    grep -o 'LIMIT_[A-Z_]*' "$ROOT/$1" | sort -u
}

names_in base/limits.h >defined
names_in docs/limits.md >listed
expect test -s defined
expect_same defined listed
