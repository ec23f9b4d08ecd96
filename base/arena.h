/* An arena hands out memory by moving a pointer, and frees all of it at once. Whatever lives in
 * one cannot leak, however a parse ends. A zeroed Arena is empty and ready. */
#ifndef CALF_BASE_ARENA_H
#define CALF_BASE_ARENA_H

#include <stddef.h>

#include "base/compiler.h"

enum { ARENA_ALIGNMENT = 8 };

typedef struct {
    struct ArenaChunk *newest;
    char *next;
    size_t room;
} Arena;

/* Starts a chunk with room for `size` bytes. Only arena_allocate needs to call it. */
void arena_grow(Arena *arena, size_t size);

/* Returns `size` bytes of any content, which last until arena_free. */
static inline void *arena_allocate(Arena *arena, size_t size) {
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (UNLIKELY(size >= arena->room))
        arena_grow(arena, size);
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

/* Returns `size` bytes, all zero. */
void *arena_zeroed(Arena *arena, size_t size);

/* Returns a copy of `size` bytes. */
void *arena_copy(Arena *arena, const void *bytes, size_t size);

/* Frees everything, and leaves the arena empty and ready. */
void arena_free(Arena *arena);

#endif
