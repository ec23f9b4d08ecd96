/* Stands in for libFuzzer in ordinary builds: gives a target each file named, once. */
#include <errno.h>
#include <stdbool.h>
#include <string.h>

#include "base/stack.h"
#include "base/status.h"
#include "base/vector.h"
#include "tests/fuzz/target.h"

static bool replay_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    VECTOR(uint8_t) input = {0};
    VECTOR_RESERVE(&input, 1); /* so that even an empty input has an address */
    for (int byte; (byte = getc(file)) != EOF;)
        VECTOR_PUSH(&input, (uint8_t)byte);
    bool readable = !ferror(file);
    fclose(file);
    if (readable)
        LLVMFuzzerTestOneInput(input.items, input.count);
    free(input.items);
    return readable;
}

static int replay_files(void *paths) {
    for (char **path = paths; *path; path++) {
        fprintf(stderr, "replaying %s\n", *path);
        if (!replay_file(*path)) {
            fprintf(stderr, "cannot read it: %s\n", strerror(errno));
            return STATUS_USAGE;
        }
    }
    return STATUS_OK;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fprintf(stderr, "usage: %s FILE...\n", argv[0]);
        return STATUS_USAGE;
    }
    return stack_run_deep(replay_files, argv + 1);
}
