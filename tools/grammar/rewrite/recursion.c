/* Removes left recursion. The nonterminals that can each start with the other form a knot, and each
 * knot is untied by itself, with the method of the textbooks (Paull's): put the rules of earlier
 * members in where they stand first, then turn A -> A x | y into A -> y A' and A' -> x A' | ε.
 *
 * That method has two gaps. It misses recursion that hides behind a nullable symbol, so such a
 * symbol is first split into the empty string and its "solid" part, which derives all the rest. And
 * putting rules in multiplies their number at every step, so a long list is first gathered into one
 * alternative for each member. A knot of k members then grows by the order of k³ alternatives. */
#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"
#include "tools/grammar/rewrite/draft.h"

/* Up to this many alternatives are copied as they are, which gives the answer of the textbooks. */
enum { FEW_ALTERNATIVES = 8 };

typedef VECTOR(int) Symbols;

typedef struct {
    int visit, lowest; /* Tarjan's numbers, from 1 */
    int knot;          /* from 1; 0 for none yet */
    int solid;         /* its solid part; 0 for none yet, since no helper has that number */
} Facts;

typedef struct {
    Draft *draft;
    VECTOR(Facts) facts; /* indexed by symbol */
    Symbols path;        /* visited, and in no knot yet */
    Symbols promised;    /* those that have a solid part, which may still need its rules */
    int visits, knot;    /* the latest of each */
} Untier;

static Facts *facts_of(Untier *untier, int symbol) {
    while (untier->facts.count <= (size_t)symbol)
        VECTOR_PUSH(&untier->facts, (Facts){0});
    return &untier->facts.items[symbol];
}

static DraftSymbol *symbol_of(const Untier *untier, int symbol) {
    return &untier->draft->symbols.items[symbol];
}

static bool is_member(int symbol, const void *context) {
    const Untier *untier = context;
    return symbol != DRAFT_NONE && (size_t)symbol < untier->facts.count &&
           untier->facts.items[symbol].knot == untier->knot;
}

static bool too_large(const Untier *untier) {
    return untier->draft->written > LIMIT_REWRITE_SYMBOLS;
}

/* Returns how many of a phrase's symbols can come first: the nullable ones, and one more. */
static int count_corners(const Untier *untier, Phrase phrase) {
    int count = 0;
    while (count < phrase.length)
        if (!symbol_of(untier, phrase.symbols[count++])->nullable)
            break;
    return count;
}

/* ---- The empty string ---- */

static int solid_part(Untier *untier, int symbol) {
    if (!facts_of(untier, symbol)->solid) {
        facts_of(untier, symbol)->solid = draft_add_helper(untier->draft, symbol, false);
        VECTOR_PUSH(&untier->promised, symbol);
    }
    return facts_of(untier, symbol)->solid;
}

/* Gives `left` rules for all that `phrase` derives but the empty string, each followed by `tail`.
 * None of them starts with a nullable symbol. */
static void add_solid_rules(Untier *untier, int left, Phrase phrase, Phrase tail) {
    Draft *draft = untier->draft;
    bool nullable = true; /* all that comes before symbol i */
    for (int i = 0; i < phrase.length && nullable && !too_large(untier); i++) {
        int first = phrase.symbols[i];
        nullable = symbol_of(untier, first)->nullable;
        if (nullable)
            first = solid_part(untier, first);
        Phrase solid = draft_join(draft, draft_single(draft, first), phrase_after(phrase, i + 1));
        draft_add_rule(draft, left, draft_join(draft, solid, tail));
    }
}

/* A solid part mirrors the rules of its symbol, so it waits until those have no left recursion. */
static void keep_promises(Untier *untier) {
    for (size_t i = 0; i < untier->promised.count; i++) {
        int symbol = untier->promised.items[i];
        if (facts_of(untier, solid_part(untier, symbol))->knot)
            continue; /* it took its symbol's place in a knot, and got its rules there */
        Phrases rules = symbol_of(untier, symbol)->alternatives;
        for (size_t j = 0; j < rules.count; j++)
            add_solid_rules(untier, solid_part(untier, symbol), rules.items[j], (Phrase){0});
    }
}

static bool hides_recursion(const Untier *untier, int member) {
    Phrases rules = symbol_of(untier, member)->alternatives;
    for (size_t i = 0; i < rules.count; i++)
        for (int j = count_corners(untier, rules.items[i]) - 1; j > 0; j--)
            if (is_member(rules.items[i].symbols[j], untier))
                return true;
    return false;
}

/* Brings all recursion to the front of the alternatives. A nullable member M becomes M -> M' | ε,
 * and its solid part M' takes its place in the knot. */
static void expose(Untier *untier, int *members, size_t count) {
    Draft *draft = untier->draft;
    for (size_t i = 0; i < count; i++)
        if (symbol_of(untier, members[i])->nullable) {
            int solid = solid_part(untier, members[i]);
            facts_of(untier, solid)->knot = untier->knot;
        }
    for (size_t i = 0; i < count; i++) {
        int old = members[i];
        Phrases rules = draft_take_rules(draft, old);
        if (symbol_of(untier, old)->nullable) {
            members[i] = solid_part(untier, old);
            draft_add_rule(draft, old, draft_single(draft, members[i]));
            draft_add_rule(draft, old, (Phrase){0});
        }
        for (size_t j = 0; j < rules.count; j++)
            add_solid_rules(untier, members[i], rules.items[j], (Phrase){0});
        free(rules.items);
    }
}

/* ---- One knot ---- */

static size_t count_starting_with(const Untier *untier, int left, int first) {
    Phrases rules = symbol_of(untier, left)->alternatives;
    size_t count = 0;
    for (size_t i = 0; i < rules.count; i++)
        count += phrase_first(rules.items[i]) == first;
    return count;
}

/* Cuts a long list of alternatives to one for each member that starts some, and one for the rest.
 */
static void gather(Untier *untier, int member) {
    Draft *draft = untier->draft;
    if (symbol_of(untier, member)->alternatives.count <= FEW_ALTERNATIVES)
        return;
    draft_factor_symbol(draft, member, is_member, untier);
    Phrases rules = draft_take_rules(draft, member);
    Phrases others = {0};
    bool nullable = false;
    for (size_t i = 0; i < rules.count; i++) {
        if (is_member(phrase_first(rules.items[i]), untier)) {
            draft_add_rule(draft, member, rules.items[i]);
        } else {
            VECTOR_PUSH(&others, rules.items[i]);
            nullable |= draft_is_nullable(draft, rules.items[i]);
        }
    }
    int owner = others.count > 1 ? draft_add_helper(draft, member, nullable) : member;
    if (owner != member)
        draft_add_rule(draft, member, draft_single(draft, owner));
    for (size_t i = 0; i < others.count; i++)
        draft_add_rule(draft, owner, others.items[i]);
    free(others.items);
    free(rules.items);
}

/* Puts the alternatives of `earlier` in wherever it starts one of `member`. */
static void substitute(Untier *untier, int member, int earlier) {
    if (count_starting_with(untier, member, earlier) == 0)
        return;
    Draft *draft = untier->draft;
    gather(untier, member);
    gather(untier, earlier);
    Phrases rules = draft_take_rules(draft, member);
    Phrases starts = symbol_of(untier, earlier)->alternatives;
    for (size_t i = 0; i < rules.count && !too_large(untier); i++) {
        Phrase rule = rules.items[i];
        if (phrase_first(rule) != earlier)
            draft_add_rule(draft, member, rule);
        else
            for (size_t j = 0; j < starts.count && !too_large(untier); j++)
                draft_add_rule(draft, member,
                               draft_join(draft, starts.items[j], phrase_after(rule, 1)));
    }
    free(rules.items);
}

/* Turns A -> A x | y into A -> y A' and A' -> x A' | ε. Only the solid part of x is taken, or A'
 * would be left-recursive in its turn. */
static void remove_direct(Untier *untier, int member) {
    if (count_starting_with(untier, member, member) == 0)
        return;
    Draft *draft = untier->draft;
    Phrases rules = draft_take_rules(draft, member);
    bool repeats = false; /* A -> A adds nothing, and needs no A' */
    for (size_t i = 0; i < rules.count; i++)
        repeats |= phrase_first(rules.items[i]) == member && rules.items[i].length > 1;
    Phrase tail =
        repeats ? draft_single(draft, draft_add_helper(draft, member, true)) : (Phrase){0};

    for (size_t i = 0; i < rules.count; i++) {
        Phrase rest = phrase_after(rules.items[i], 1);
        if (phrase_first(rules.items[i]) != member)
            draft_add_rule(draft, member, draft_join(draft, rules.items[i], tail));
        else if (draft_is_nullable(draft, rest))
            add_solid_rules(untier, phrase_first(tail), rest, tail);
        else
            draft_add_rule(draft, phrase_first(tail), draft_join(draft, rest, tail));
    }
    if (repeats)
        draft_add_rule(draft, phrase_first(tail), (Phrase){0});
    free(rules.items);
}

static int by_number(const void *left, const void *right) {
    return *(const int *)left - *(const int *)right;
}

static void untie(Untier *untier, int *members, size_t count) {
    qsort(members, count, sizeof *members, by_number);
    untier->knot++;
    for (size_t i = 0; i < count; i++)
        facts_of(untier, members[i])->knot = untier->knot;
    bool hidden = false;
    for (size_t i = 0; i < count; i++)
        hidden |= hides_recursion(untier, members[i]);
    if (hidden)
        expose(untier, members, count);
    for (size_t i = 0; i < count && !too_large(untier); i++) {
        for (size_t j = 0; j < i; j++)
            substitute(untier, members[i], members[j]);
        remove_direct(untier, members[i]);
    }
}

/* ---- Finding the knots, which are the strongly connected components of "can start with" ---- */

static void visit(Untier *untier, int symbol) {
    size_t bottom = untier->path.count;
    VECTOR_PUSH(&untier->path, symbol);
    int lowest = ++untier->visits;
    *facts_of(untier, symbol) =
        (Facts){.visit = lowest, .lowest = lowest, .solid = facts_of(untier, symbol)->solid};

    Phrases rules = symbol_of(untier, symbol)->alternatives;
    for (size_t i = 0; i < rules.count; i++)
        for (int j = count_corners(untier, rules.items[i]) - 1; j >= 0; j--) {
            int corner = rules.items[i].symbols[j];
            if (!facts_of(untier, corner)->visit)
                visit(untier, corner);
            if (!facts_of(untier, corner)->knot && facts_of(untier, corner)->lowest < lowest)
                lowest = facts_of(untier, corner)->lowest;
        }
    facts_of(untier, symbol)->lowest = lowest;
    if (lowest == facts_of(untier, symbol)->visit) {
        untie(untier, untier->path.items + bottom, untier->path.count - bottom);
        untier->path.count = bottom;
    }
}

bool draft_remove_left_recursion(Draft *draft) {
    Untier untier = {.draft = draft};
    int first_symbols = (int)draft->symbols.count;
    for (int symbol = 0; symbol < first_symbols; symbol++)
        if (!facts_of(&untier, symbol)->visit)
            visit(&untier, symbol);
    keep_promises(&untier);
    free(untier.facts.items);
    free(untier.path.items);
    free(untier.promised.items);
    if (too_large(&untier))
        return false;
    draft_drop_barren(draft); /* such as the solid part of a symbol that is always empty */
    return true;
}
