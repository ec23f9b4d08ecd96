#include "base/memory.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "base/status.h"

enum { HUGE_PAGE_BYTES = 2 * 1024 * 1024 };

void memory_exhausted(void) {
    fflush(NULL);
    fputs("calf: fatal error: out of memory\n", stderr);
    _Exit(STATUS_RUNTIME);
}

static void *checked(void *memory) {
    if (!memory)
        memory_exhausted();
    return memory;
}

void *memory_allocate(size_t count, size_t size) {
    return checked(calloc(count ? count : 1, size));
}

void *memory_block(size_t size) {
#ifdef MADV_HUGEPAGE
    if (size >= HUGE_PAGE_BYTES) {
        size_t rounded = (size + HUGE_PAGE_BYTES - 1) / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES;
        void *block = checked(aligned_alloc(HUGE_PAGE_BYTES, rounded));
        madvise(block, rounded, MADV_HUGEPAGE); /* only advice, so a refusal does no harm */
        return block;
    }
#endif
    return memory_resize(NULL, size, 1);
}

void *memory_resize(void *memory, size_t count, size_t size) {
    if (count > SIZE_MAX / size)
        memory_exhausted();
    return checked(realloc(memory, count ? count * size : 1));
}

char *memory_vformat(const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0)
        memory_exhausted();
    char *text = memory_block((size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *memory_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = memory_vformat(format, arguments);
    va_end(arguments);
    return text;
}

FILE *memory_stream(char **text, size_t *length) {
    FILE *stream = open_memstream(text, length);
    if (!stream)
        memory_exhausted();
    return stream;
}

/* glibc resizes the string on closing. If that fails it gives NULL, and only errno tells. */
void memory_stream_close(FILE *stream) {
    errno = 0;
    if (ferror(stream) || fclose(stream) != 0 || errno == ENOMEM)
        memory_exhausted();
}

/* Not every C library opens an empty buffer, so this one has a byte that is read at once. */
FILE *memory_empty_stream(void) {
    static char byte[] = " ";
    FILE *stream = fmemopen(byte, 1, "r");
    if (!stream || fgetc(stream) == EOF)
        memory_exhausted();
    return stream;
}
