/* What a fuzz target defines and uses. docs/testing.md says how to add one. */
#ifndef CALF_TESTS_FUZZ_TARGET_H
#define CALF_TESTS_FUZZ_TARGET_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Each target defines this: it tries one input, frees all it took, and returns 0. libFuzzer calls
 * it, or else replay.c does. */
/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Like assert, but it holds in optimised builds too. */
#define REQUIRE(invariant) ((invariant) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #invariant))

static inline _Noreturn void fuzz_fail(const char *file, int line, const char *invariant) {
    fprintf(stderr, "%s:%d: broken invariant: %s\n", file, line, invariant);
    abort();
}

#endif
