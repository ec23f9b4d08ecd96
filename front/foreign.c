#include "front/foreign.h"

#include "base/escape.h"
#include "front/language.h"

/* The features whose token does not name them well enough. */
static const struct {
    const char *token, *feature;
} FEATURES[] = {
    {"->", "pointers"},
    {".", "struct members"},
    {"...", "variable argument lists"},
    {"char", "types other than int"},
    {"short", "types other than int"},
    {"long", "types other than int"},
    {"signed", "types other than int"},
    {"unsigned", "types other than int"},
    {"_Bool", "types other than int"},
    {"float", "floating-point types"},
    {"double", "floating-point types"},
};

static const char *feature_of(Text token) {
    for (size_t i = 0; i < COUNT_OF(FEATURES); i++)
        if (text_is(token, FEATURES[i].token))
            return FEATURES[i].feature;
    if (token.bytes[0] == '#')
        return "preprocessor directives other than #include <...>";
    if (!ascii_is_digit(token.bytes[0]) && token.bytes[0] != '.')
        return NULL;
    int last = ascii_lower(token.bytes[token.length - 1]);
    return last == 'u' || last == 'l' ? "long and unsigned numbers" : "floating-point numbers";
}

static const char *feature_of_pascal(Text token) {
    switch (token.bytes[0]) {
    case '{':
    case '(':
        return "directives that choose or include text";
    case '$':
        return "hexadecimal numbers";
    case '#':
        return "character codes";
    default:
        return feature_of(token);
    }
}

void foreign_report_token(Diagnostics *diagnostics, Language language, Span span) {
    Text token = source_text(diagnostics->source, span);
    const char *name = language_info(language)->name;
    const char *feature = language == LANGUAGE_TEENY ? feature_of_pascal(token) : feature_of(token);
    if (feature)
        diagnose(diagnostics, SEVERITY_ERROR, span, "%s: %s are not supported in %s",
                 quote(token).string, feature, name);
    else
        diagnose(diagnostics, SEVERITY_ERROR, span, "%s is not supported in %s",
                 quote(token).string, name);
}

static bool is_type(Text token) {
    return text_is(token, "int") || text_is(token, "void");
}

static bool is_word(Text token) {
    return token.length > 0 && (ascii_is_letter(token.bytes[0]) || token.bytes[0] == '_');
}

/* These are names to the scanner, since only a header makes them types. */
static bool is_library_type(Text token) {
    return text_is(token, "bool") || text_is(token, "FILE") ||
           (token.length > 2 && memcmp(token.bytes + token.length - 2, "_t", 2) == 0);
}

static const char *feature_of_declaration(Text before, Text offending, Text after) {
    if (is_library_type(before) && is_word(offending))
        return "types other than int";
    if (is_type(before) && text_is(offending, "(") && is_word(after) && !is_type(after))
        return "brackets around a declared name";
    if (text_is(before, "]") && text_is(offending, "["))
        return "multi-dimensional arrays";
    if ((text_is(before, "{") || text_is(before, ",")) && text_is(offending, "["))
        return "designated initialisers";
    if ((text_is(before, "=") || text_is(before, "{")) && text_is(offending, "{"))
        return "braces around anything but the initialisers of an array";
    return NULL;
}

static const char *feature_of_c(Text before, Text offending, Text after) {
    bool points_at = is_word(after) || text_is(after, "(") || text_is(after, "*");
    if (text_is(offending, "*") && (is_type(before) || points_at))
        return "pointers";
    if (text_is(offending, "&") && points_at)
        return "pointers";
    if (is_type(before) && text_is(offending, "(") && text_is(after, "*"))
        return "pointers";
    if (text_is(before, "(") && is_type(offending) && text_is(after, "*"))
        return "pointers";
    if (text_is(before, "L") && offending.length > 0 && offending.bytes[0] == '\'')
        return "wide characters";
    return feature_of_declaration(before, offending, after);
}

const char *foreign_feature(Language language, Text before, Text offending, Text after) {
    return language == LANGUAGE_MC ? feature_of_c(before, offending, after) : NULL;
}

const char *foreign_cast(Language language, Text word, Text before, Text offending, Text after) {
    bool starts_operand = word.length == 0 || text_is(word, "return") || text_is(word, "else") ||
                          text_is(word, "do") || text_is(word, "case");
    if (language != LANGUAGE_MC || !starts_operand || !text_is(before, "(") || !is_type(offending))
        return NULL;
    if (text_is(after, "["))
        return "compound literals";
    return text_is(after, ")") ? "casts" : NULL;
}

const char *foreign_statement(Language language, Text first, Text offending) {
    bool is_label = language == LANGUAGE_MC && is_word(first) && !text_is(first, "case") &&
                    text_is(offending, ":");
    return is_label ? "labels for goto" : NULL;
}
