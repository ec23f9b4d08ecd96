/* Interned names: each spelling gets a small number, so that later passes compare numbers and
 * index arrays instead of comparing text. A zeroed Names is empty and ready. */
#ifndef CALF_BASE_NAMES_H
#define CALF_BASE_NAMES_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"
#include "base/text.h"
#include "base/vector.h"

/* Names are numbered from 0, in order of appearance. */
typedef uint32_t Name;

typedef struct {
    bool ignore_case;       /* set before first use; a name then keeps its first spelling */
    VECTOR(Text) spellings; /* indexed by Name */
    struct NameSlot *slots; /* a hash table with linear probing, at most half full */
    size_t slot_count;
    Arena arena;
} Names;

/* Returns the number of `spelling`, which is copied if it is new. */
Name names_intern(Names *names, Text spelling);

/* Sets `*name` to the number of `spelling`. Returns false if it has none. */
bool names_find(const Names *names, Text spelling, Name *name);

/* Returns a name's spelling. A NUL follows it. */
static inline Text names_text(const Names *names, Name name) {
    return names->spellings.items[name];
}

void names_free(Names *names);

#endif
