/* Left factoring: alternatives that start alike are made to share their start. */
#include <stdlib.h>

#include "base/memory.h"
#include "tools/grammar/rewrite/draft.h"

/* An alternative, and its place among those of its rule. */
typedef struct {
    Phrase phrase;
    size_t place;
} Placed;

static int by_first_symbol(const void *left, const void *right) {
    const Placed *a = left, *b = right;
    if (phrase_first(a->phrase) != phrase_first(b->phrase))
        return phrase_first(a->phrase) - phrase_first(b->phrase);
    return (a->place > b->place) - (a->place < b->place);
}

static int by_place(const void *left, const void *right) {
    const Placed *a = left, *b = right;
    return (a->place > b->place) - (a->place < b->place);
}

static bool all_share(const Placed *group, size_t count, int position) {
    for (size_t i = 0; i < count; i++)
        if (position == group[i].phrase.length ||
            group[i].phrase.symbols[position] != group[0].phrase.symbols[position])
            return false;
    return true;
}

/* Returns the one alternative that takes the place of a group. */
static Phrase merge(Draft *draft, int left, const Placed *group, size_t count) {
    Phrase shared = {.symbols = group[0].phrase.symbols};
    while (all_share(group, count, shared.length))
        shared.length++;
    bool all_equal = true, nullable = false;
    for (size_t i = 0; i < count; i++) {
        all_equal &= group[i].phrase.length == shared.length;
        nullable |= draft_is_nullable(draft, phrase_after(group[i].phrase, shared.length));
    }
    if (all_equal)
        return shared;
    int rest = draft_add_helper(draft, left, nullable);
    for (size_t i = 0; i < count; i++) /* the empty one goes last, as the way out */
        if (group[i].phrase.length > shared.length)
            draft_add_rule(draft, rest, phrase_after(group[i].phrase, shared.length));
    if (draft->symbols.items[rest].alternatives.count < count)
        draft_add_rule(draft, rest, (Phrase){0});
    return draft_join(draft, shared, draft_single(draft, rest));
}

void draft_factor_symbol(Draft *draft, int left, bool (*is_chosen)(int symbol, const void *context),
                         const void *context) {
    Phrases old = draft_take_rules(draft, left);
    Placed *list = memory_allocate(old.count, sizeof *list);
    for (size_t i = 0; i < old.count; i++)
        list[i] = (Placed){old.items[i], i};
    qsort(list, old.count, sizeof *list, by_first_symbol);

    size_t kept = 0;
    for (size_t start = 0, end; start < old.count; start = end) {
        int first = phrase_first(list[start].phrase);
        end = start + 1;
        if (!is_chosen || first == DRAFT_NONE || is_chosen(first, context))
            while (end < old.count && phrase_first(list[end].phrase) == first)
                end++;
        Phrase merged = merge(draft, left, list + start, end - start);
        list[kept++] = (Placed){merged, list[start].place};
    }

    qsort(list, kept, sizeof *list, by_place);
    for (size_t i = 0; i < kept; i++)
        draft_add_rule(draft, left, list[i].phrase);
    free(list);
    free(old.items);
}

void draft_factor(Draft *draft) {
    for (size_t id = 0; id < draft->symbols.count; id++) /* the new ones get their turn too */
        draft_factor_symbol(draft, (int)id, NULL, NULL);
}
