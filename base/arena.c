#include "base/arena.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Chunks double in size, so a small program takes little and a large one allocates seldom. */
enum { FIRST_CHUNK_BYTES = 256, LARGEST_CHUNK_BYTES = 8 * 1024 * 1024 };

typedef struct ArenaChunk {
    struct ArenaChunk *older;
    size_t size;
} ArenaChunk;

void arena_grow(Arena *arena, size_t size) {
    size_t bytes = arena->newest ? 2 * arena->newest->size : FIRST_CHUNK_BYTES;
    if (bytes > LARGEST_CHUNK_BYTES)
        bytes = LARGEST_CHUNK_BYTES;
    if (bytes < size + sizeof(ArenaChunk))
        bytes = size + sizeof(ArenaChunk);
    ArenaChunk *chunk = memory_block(bytes);
    *chunk = (ArenaChunk){.older = arena->newest, .size = bytes};
    *arena = (Arena){.newest = chunk, .next = (char *)(chunk + 1), .room = bytes - sizeof *chunk};
}

void *arena_zeroed(Arena *arena, size_t size) {
    return memset(arena_allocate(arena, size), 0, size);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

void arena_free(Arena *arena) {
    while (arena->newest) {
        ArenaChunk *chunk = arena->newest;
        arena->newest = chunk->older;
        free(chunk);
    }
    *arena = (Arena){0};
}
