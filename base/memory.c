#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): it asks glibc for fopencookie */
#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "base/status.h"
#include "base/vector.h"

enum { HUGE_PAGE_BYTES = 2 * 1024 * 1024 };

void memory_exhausted(void) {
    fflush(stdout);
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

#ifdef __GLIBC__

/* glibc's open_memstream drops text in silence when memory runs out, so this stands in for it. */
typedef struct {
    VECTOR(char) bytes;
    char **text;
    size_t *length;
} Collector;

static ssize_t collect(void *context, const char *bytes, size_t count) {
    Collector *self = context;
    VECTOR_RESERVE(&self->bytes, self->bytes.count + count + 1);
    memcpy(self->bytes.items + self->bytes.count, bytes, count);
    self->bytes.count += count;
    self->bytes.items[self->bytes.count] = '\0';
    *self->text = self->bytes.items;
    *self->length = self->bytes.count;
    return (ssize_t)count;
}

/* The stream cannot seek, but ftell asks in this way. */
static int tell(void *context, off64_t *offset, int whence) {
    const Collector *self = context;
    bool stays = *offset == 0 && whence == SEEK_CUR;
    *offset = (off64_t)self->bytes.count;
    return stays ? 0 : -1;
}

static int release(void *context) {
    free(context);
    return 0;
}

FILE *memory_stream(char **text, size_t *length) {
    Collector *self = memory_allocate(1, sizeof *self);
    self->text = text;
    self->length = length;
    collect(self, "", 0);
    cookie_io_functions_t functions = {.write = collect, .seek = tell, .close = release};
    return checked(fopencookie(self, "w", functions));
}

#else

FILE *memory_stream(char **text, size_t *length) {
    return checked(open_memstream(text, length));
}

#endif

void memory_stream_close(FILE *stream) {
    if (ferror(stream) || fclose(stream) != 0)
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
