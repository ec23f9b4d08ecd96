#include "base/names.h"

#include <stdlib.h>

#include "base/memory.h"

enum { FIRST_SLOT_COUNT = 256 };

typedef struct NameSlot {
    uint32_t hash; /* 0 marks a free slot */
    Name name;
} NameSlot;

/* FNV-1a. Setting the bit that tells a letter's cases apart lets it serve with `ignore_case`. */
static uint32_t hash_of(const Names *names, Text text) {
    uint32_t case_bit = names->ignore_case ? 'a' - 'A' : 0;
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ ((unsigned char)text.bytes[i] | case_bit)) * 16777619U;
    return (hash ^ hash >> 15) | 1U << 31;
}

static bool same_name(const Names *names, Text a, Text b) {
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++)
        if (a.bytes[i] != b.bytes[i] &&
            !(names->ignore_case && ascii_lower(a.bytes[i]) == ascii_lower(b.bytes[i])))
            return false;
    return true;
}

static NEVER_INLINE void grow_table(Names *names) {
    size_t count = names->slot_count ? 2 * names->slot_count : FIRST_SLOT_COUNT;
    NameSlot *slots = memory_allocate(count, sizeof *slots);
    for (size_t old = 0; old < names->slot_count; old++) {
        if (!names->slots[old].hash)
            continue;
        size_t i = names->slots[old].hash & (count - 1);
        while (slots[i].hash)
            i = (i + 1) & (count - 1);
        slots[i] = names->slots[old];
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
}

static NEVER_INLINE Name add_spelling(Names *names, Text spelling) {
    char *copy = arena_allocate(&names->arena, spelling.length + 1);
    memcpy(copy, spelling.bytes, spelling.length);
    copy[spelling.length] = '\0';
    VECTOR_PUSH(&names->spellings, ((Text){copy, spelling.length}));
    return (Name)(names->spellings.count - 1);
}

Name names_intern(Names *names, Text spelling) {
    if (2 * names->spellings.count >= names->slot_count)
        grow_table(names);
    uint32_t hash = hash_of(names, spelling);
    for (size_t i = hash;; i++) {
        NameSlot *slot = &names->slots[i & (names->slot_count - 1)];
        if (slot->hash == hash && same_name(names, names_text(names, slot->name), spelling))
            return slot->name;
        if (!slot->hash) {
            *slot = (NameSlot){hash, add_spelling(names, spelling)};
            return slot->name;
        }
    }
}

void names_free(Names *names) {
    free(names->spellings.items);
    free(names->slots);
    arena_free(&names->arena);
    *names = (Names){0};
}
