/* The little that calf needs to know of Unicode. None of it depends on the locale. */
#ifndef CALF_BASE_UNICODE_H
#define CALF_BASE_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/text.h"

enum { UNICODE_REPLACEMENT = 0xFFFD };

typedef struct {
    uint32_t code;
    uint32_t length; /* in bytes */
} Character;

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* Decodes the character at `offset`, which must lie inside `text`. A byte that starts no valid
 * UTF-8 comes back as UNICODE_REPLACEMENT with length 1. */
Character utf8_decode(Text text, size_t offset);

bool utf8_is_valid(Text text);

/* Tells whether printing the character could move the cursor, change the terminal's state or
 * reorder the line. */
bool unicode_is_control(uint32_t code);

/* Returns the columns that a terminal gives to a printable character: 0, 1 or 2. */
unsigned unicode_width(uint32_t code);

#endif
