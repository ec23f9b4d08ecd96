#include "base/encoding.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/unicode.h"

enum { CTRL_Z = 0x1A };
static const char UTF8_REPLACEMENT[] = "\xEF\xBF\xBD";

static Text as_text(const Bytes *text) {
    return (Text){text->bytes, text->length};
}

/* A program is mostly ASCII, which UTF-16 pairs with zero bytes, all on one side. A few NULs in
 * other text are too rare to pass for that. Returns iconv's name for the order, or NULL. */
static const char *utf16_order(Text text) {
    if (text_starts_with(text, "\xFF\xFE"))
        return "UTF-16LE";
    if (text_starts_with(text, "\xFE\xFF"))
        return "UTF-16BE";
    bool whole_units = text.length % 2 == 0 || text.bytes[text.length - 1] == CTRL_Z;
    if (!whole_units || !memchr(text.bytes, '\0', text.length))
        return NULL;
    size_t units = text.length / 2, little = 0, big = 0;
    for (size_t i = 0; i < units; i++) {
        little += text.bytes[2 * i] && !text.bytes[2 * i + 1];
        big += !text.bytes[2 * i] && text.bytes[2 * i + 1];
    }
    size_t most = little > big ? little : big, least = little + big - most;
    bool plenty = 2 * most > units || (most >= 4 && 16 * most >= units);
    if (!plenty || 4 * least > most)
        return NULL;
    return little > big ? "UTF-16LE" : "UTF-16BE";
}

/* Converts from an encoding whose units are `unit` bytes long. */
static bool convert(Bytes *text, const char *encoding, size_t unit) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    size_t room = 3 * (text->length / unit + 1), left = text->length;
    char *converted = memory_block(room + ENCODING_PADDING);
    char *in = text->bytes, *out = converted;
    while (left > 0 && iconv(converter, &in, &left, &out, &room) == (size_t)-1) {
        size_t skipped = unit < left ? unit : left;
        in += skipped;
        left -= skipped;
        memcpy(out, UTF8_REPLACEMENT, sizeof UTF8_REPLACEMENT - 1);
        out += sizeof UTF8_REPLACEMENT - 1;
        room -= sizeof UTF8_REPLACEMENT - 1;
    }
    iconv_close(converter);
    free(text->bytes);
    *text = (Bytes){converted, (size_t)(out - converted)};
    return true;
}

static void drop_byte_order_mark(Bytes *text) {
    if (!text_starts_with(as_text(text), UTF8_MARK))
        return;
    text->length -= sizeof UTF8_MARK - 1;
    memmove(text->bytes, text->bytes + sizeof UTF8_MARK - 1, text->length);
}

static void drop_final_ctrl_z(Bytes *text) {
    while (text->length > 0 && text->bytes[text->length - 1] == CTRL_Z)
        text->length--;
}

static void unify_line_ends(Bytes *text) {
    char *end = text->bytes + text->length;
    char *out = memchr(text->bytes, '\r', text->length);
    if (!out)
        return;
    for (const char *in = out; in < end; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in + 1 == end || in[1] != '\n')
            *out++ = '\n';
    }
    text->length = (size_t)(out - text->bytes);
}

bool encoding_normalise(Bytes *text) {
    const char *utf16 = utf16_order(as_text(text));
    if (utf16 && text->length % 2 == 1 && text->bytes[text->length - 1] == CTRL_Z)
        text->length--; /* DOS tools append a single byte, whatever the encoding */
    if (utf16 && !convert(text, utf16, 2))
        return false;
    drop_byte_order_mark(text);
    if (!utf8_is_valid(as_text(text)) && !convert(text, "WINDOWS-1252", 1))
        return false;
    drop_final_ctrl_z(text);
    unify_line_ends(text);
    memset(text->bytes + text->length, 0, ENCODING_PADDING);
    return true;
}
