/* Blanks the directives of a yacc file that bison must not obey, and reads its %expect. */
#include "tools/grammar/lalr/bison_copy.h"

#include <stdlib.h>

#include "base/memory.h"
#include "tools/grammar/bison_lines.h"

static Text piece_at(const char *at) {
    return (Text){at, *at ? (size_t)(bison_piece_end(at) - at) : 0};
}

static const char *end_of(Text piece) {
    return piece.bytes + piece.length;
}

/* Old grammars write an equals sign before a value, and bison takes a comma for a space. */
static bool is_filler(Text piece) {
    return piece.length > 0 && (strchr(" \t\n\r\f\v=,", piece.bytes[0]) ||
                                text_starts_with(piece, "/*") || text_starts_with(piece, "//"));
}

static Text next_piece(Text piece) {
    do
        piece = piece_at(end_of(piece));
    while (is_filler(piece));
    return piece;
}

/* bison takes an underscore for a dash in the names of old directives. */
static bool is_directive(Text piece, const char *name) {
    if (piece.length != strlen(name))
        return false;
    for (size_t i = 0; i < piece.length; i++)
        if ((piece.bytes[i] == '_' ? '-' : piece.bytes[i]) != name[i])
            return false;
    return true;
}

static bool names_a_file(Text piece) {
    return is_directive(piece, "%output") || is_directive(piece, "%file-prefix") ||
           is_directive(piece, "%header") || is_directive(piece, "%defines");
}

/* A backslash can spell a slash. */
static bool is_path(Text value) {
    return memchr(value.bytes, '/', value.length) || memchr(value.bytes, '\\', value.length);
}

/* Returns the end of the unwanted directive that starts with `piece`, or NULL if it is none. */
static const char *unwanted_end(Text piece, bool in_rules) {
    if (text_starts_with(piece, "#") && strncmp(piece.bytes, "#line ", strlen("#line ")) == 0)
        return piece.bytes + strcspn(piece.bytes, "\n");
    if (text_is(piece, "=") && in_rules) /* the first yacc wrote ={ before an action */
        return end_of(piece)[strspn(end_of(piece), " \t\n")] == '{' ? end_of(piece) : NULL;
    if (!text_starts_with(piece, "%"))
        return NULL;
    Text value = next_piece(piece);
    if (names_a_file(piece))
        return end_of(text_starts_with(value, "\"") ? value : piece);
    if (is_directive(piece, "%skeleton") && text_starts_with(value, "\"") && is_path(value))
        return end_of(value);
    if (is_directive(piece, "%expect") || is_directive(piece, "%expect-rr"))
        return ascii_is_digit(value.bytes[0]) ? end_of(value) : NULL;
    if (is_directive(piece, "%define") && text_is(value, "api.location.file")) {
        Text file = next_piece(value);
        return end_of(text_starts_with(file, "%") ? value : file);
    }
    return NULL;
}

char *bison_copy(Text grammar) {
    char *copy = memory_allocate(grammar.length + 1, 1);
    for (size_t i = 0; i < grammar.length; i++)
        copy[i] = (char)(grammar.bytes[i] ? grammar.bytes[i] : ' ');

    enum { RULES = 1, EPILOGUE };
    int section = 0;
    for (char *at = copy; *at && section < EPILOGUE;) {
        Text piece = piece_at(at);
        section += text_is(piece, "%%");
        const char *end = unwanted_end(piece, section == RULES);
        if (!end)
            at += piece.length;
        for (; end && at < end; at++)
            *at = *at == '\n' ? '\n' : ' ';
    }
    return copy;
}

BisonExpectation bison_expectation(const char *grammar) {
    BisonExpectation expected = {0};
    for (Text piece = piece_at(grammar); piece.length > 0 && !text_is(piece, "%%");
         piece = next_piece(piece)) {
        long *count = is_directive(piece, "%expect")      ? &expected.shift_reduce
                      : is_directive(piece, "%expect-rr") ? &expected.reduce_reduce
                                                          : NULL;
        if (count) {
            *count = strtol(next_piece(piece).bytes, NULL, 10);
            expected.declared = true;
        }
    }
    return expected;
}
