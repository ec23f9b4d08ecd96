/* Loaded into calf with LD_PRELOAD, this makes one allocation fail: the one whose number, counting
 * from 1, is in $FAILING_ALLOCATION. It then creates the file "failed", so that a test can tell
 * when the number has passed the last allocation. It needs glibc. */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* NOLINTBEGIN: these are glibc's own names, and malloc has nowhere but a static to count in. */
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *memory, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

static bool must_fail(void) {
    static long made;
    const char *chosen = getenv("FAILING_ALLOCATION");
    if (!chosen || ++made != atol(chosen))
        return false;
    close(creat("failed", 0600));
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size) {
    return must_fail() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return must_fail() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *memory, size_t size) {
    return must_fail() ? NULL : __libc_realloc(memory, size);
}

void *aligned_alloc(size_t alignment, size_t size) {
    return must_fail() ? NULL : __libc_memalign(alignment, size);
}
/* NOLINTEND */
