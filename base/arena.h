/* An arena hands out memory by moving a pointer, and frees all of it at once. Whatever lives in
 * one cannot leak, however a parse ends. A zeroed Arena is empty and ready. */
#ifndef CALF_BASE_ARENA_H
#define CALF_BASE_ARENA_H

#include <stddef.h>
#include <stdint.h>

#include "base/compiler.h"

enum { ARENA_ALIGNMENT = 8 };

typedef struct {
    struct ArenaChunk *newest;
    char *next;
    size_t room;
} Arena;

/* Starts a chunk with room for `size` bytes. Only the functions below need to call it. */
void arena_grow(Arena *arena, size_t size);

/* Does as arena_allocate, at a multiple of `alignment`: a power of two up to ARENA_ALIGNMENT. */
static inline void *arena_allocate_aligned(Arena *arena, size_t size, size_t alignment) {
    if (UNLIKELY(size + alignment > arena->room))
        arena_grow(arena, size);
    size_t padding = -(uintptr_t)arena->next & (alignment - 1);
    char *memory = arena->next + padding;
    arena->next = memory + size;
    arena->room -= padding + size;
    return memory;
}

/* Returns `size` bytes of any content, which last until arena_free. */
static inline void *arena_allocate(Arena *arena, size_t size) {
    return arena_allocate_aligned(arena, size, ARENA_ALIGNMENT);
}

/* Returns `size` bytes, all zero. */
void *arena_zeroed(Arena *arena, size_t size);

/* Returns a copy of `size` bytes. */
void *arena_copy(Arena *arena, const void *bytes, size_t size);

/* Frees everything, and leaves the arena empty and ready. */
void arena_free(Arena *arena);

#endif
