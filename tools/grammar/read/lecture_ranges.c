/* Writes out the ranges of a lecture grammar: "a".."c" and a | ... | c are three alternatives. */
#include <stdlib.h>

#include "tools/grammar/read/lecture.h"

static bool is_dots(const Word *word) {
    return word->kind == WORD_SIGN &&
           (text_is(word->text, "..") || text_is(word->text, "...") || text_is(word->text, "…"));
}

static bool is_character(const Word *word) {
    return !word->is_left && word->text.length == 1 &&
           (word->kind == WORD_QUOTED || word->kind == WORD_NAME);
}

static bool both_within(char low, char high, char first, char last) {
    return low >= first && high <= last;
}

static bool are_bounds(const Word *low, const Word *high) {
    if (!is_character(low) || !is_character(high) || low->kind != high->kind)
        return false;
    char from = low->text.bytes[0], to = high->text.bytes[0];
    if (low->kind == WORD_QUOTED)
        return from < to && both_within(from, to, '\t', '~');
    return from < to && (both_within(from, to, '0', '9') || both_within(from, to, 'a', 'z') ||
                         both_within(from, to, 'A', 'Z'));
}

/* Returns the number of words of the range at `i`, or 0. Without quotes or bars, a .. b is more
 * likely Pascal's subrange. */
static size_t range_length(const Words *words, size_t i) {
    const Word *word = &words->items[i];
    size_t left = words->count - i;
    if (left >= 3 && word->kind == WORD_QUOTED && is_dots(word + 1) && are_bounds(word, word + 2))
        return 3;
    bool has_bars =
        left >= 5 && word[1].kind == WORD_BAR && is_dots(word + 2) && word[3].kind == WORD_BAR;
    return has_bars && are_bounds(word, word + 4) ? 5 : 0;
}

static void add(Words *words, WordKind kind, Text text, Span span) {
    VECTOR_PUSH(words, ((Word){.kind = kind, .text = text, .span = span}));
}

static void add_alternatives(Grammar *grammar, Words *words, const Word *low, const Word *high) {
    Span span = {low->span.start, high->span.end};
    for (char character = low->text.bytes[0]; character < high->text.bytes[0]; character++) {
        add(words, low->kind, text_of(grammar_copy(grammar, (Text){&character, 1})), span);
        add(words, WORD_BAR, text_of("|"), span);
    }
    VECTOR_PUSH(words, *high);
}

void lecture_expand_ranges(Lecture *lecture) {
    Words expanded = {0};
    for (size_t i = 0; i < lecture->words.count; i++) {
        const Word *low = &lecture->words.items[i];
        size_t length = range_length(&lecture->words, i);
        if (length == 0) {
            VECTOR_PUSH(&expanded, *low);
            continue;
        }
        const Word *high = low + length - 1;
        bool is_one_item = low[1].kind != WORD_BAR;
        if (is_one_item)
            add(&expanded, WORD_OPERATOR, text_of("("), low->span);
        add_alternatives(lecture->grammar, &expanded, low, high);
        if (is_one_item)
            add(&expanded, WORD_OPERATOR, text_of(")"), high->span);
        i += length - 1;
    }
    free(lecture->words.items);
    lecture->words = expanded;
}
