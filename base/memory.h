/* Allocation that never returns NULL. When memory runs out, calf says so and exits with
 * STATUS_RUNTIME, keeping the output so far. Release every result with free(). */
#ifndef CALF_BASE_MEMORY_H
#define CALF_BASE_MEMORY_H

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

#include "base/compiler.h"

/* Returns `count` items of `size` bytes, all zero. */
void *memory_allocate(size_t count, size_t size);

/* Returns `size` bytes of any content. A large block lies on huge pages where the system has
 * them, since page faults otherwise take half the time of parsing a large file. */
void *memory_block(size_t size);

/* Moves `memory`, which may be NULL, to a block of `count` items of `size` bytes. */
void *memory_resize(void *memory, size_t count, size_t size);

/* These return a new string, formatted as by printf. */
char *memory_format(const char *format, ...) PRINTF_LIKE(1, 2);
char *memory_vformat(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* Opens a stream that writes to a new string. Flushing or closing it sets `*text` and `*length`. */
FILE *memory_stream(char **text, size_t *length);
void memory_stream_close(FILE *stream);

/* Opens a stream that is at its end, for a program that gets no input. Release it with fclose. */
FILE *memory_empty_stream(void);

/* Reports that memory ran out, and exits. */
_Noreturn void memory_exhausted(void);

#endif
