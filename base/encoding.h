/* Turns text as people save it into the one form that the scanners read. */
#ifndef CALF_BASE_ENCODING_H
#define CALF_BASE_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

/* The byte-order mark, as UTF-8 spells it. */
#define UTF8_MARK "\xEF\xBB\xBF"

/* flex wants two NULs after a buffer that it scans in place. */
enum { ENCODING_PADDING = 2 };

/* A block from malloc with room for `length` + ENCODING_PADDING bytes. */
typedef struct {
    char *bytes;
    size_t length;
} Bytes;

/* Rewrites UTF-8, UTF-16 or Windows-1252 as valid UTF-8 with LF line ends, no byte-order mark and
 * no final Ctrl-Z, and zeroes the padding. What cannot be decoded becomes U+FFFD. Returns false,
 * with errno set, if the system cannot convert from the text's encoding. */
bool encoding_normalise(Bytes *text);

#endif
