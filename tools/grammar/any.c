/* Walks each rule, keeping the place where the parser last stood with a new token. Whatever can be
 * matched first from there competes with an `any`. */
#include "tools/grammar/any.h"

#include <stdlib.h>

#include "base/memory.h"

/* A place in a rule: just before `ebnf`. */
typedef struct Position {
    const Ebnf *ebnf;
    bool in_sequence;             /* so its siblings follow it */
    const struct Position *after; /* where the rule goes on after those; NULL at its end */
} Position;

typedef struct {
    Grammar *grammar;
    bool *nullable;      /* by symbol */
    bool *seen;          /* by symbol: it can come first */
    VECTOR(int) pending; /* seen, but its rule has not been looked at */
    bool in_own_rule;    /* so an `any` that is met, if it came earlier, keeps its terminals */
} Resolver;

static bool is_nullable(const Resolver *resolver, const Ebnf *ebnf) {
    if (ebnf->kind == EBNF_SYMBOL)
        return resolver->nullable[ebnf->symbol];
    if (ebnf->kind != EBNF_SEQUENCE && ebnf->kind != EBNF_CHOICE)
        return ebnf->kind != EBNF_ANY;
    bool is_choice = ebnf->kind == EBNF_CHOICE;
    for (const Ebnf *child = ebnf->first; child; child = child->next)
        if (is_nullable(resolver, child) == is_choice)
            return is_choice;
    return !is_choice;
}

static void find_nullable(Resolver *resolver) {
    const Grammar *grammar = resolver->grammar;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = grammar->defined.count; i-- > 0;) {
            int symbol = grammar->defined.items[i];
            if (!resolver->nullable[symbol] &&
                is_nullable(resolver, grammar_symbol(grammar, symbol)->body))
                changed = resolver->nullable[symbol] = true;
        }
    }
}

static void see_first(Resolver *resolver, const Ebnf *ebnf) {
    if (ebnf->kind == EBNF_ANY && resolver->in_own_rule)
        for (int i = 0; i < ebnf->terminal_count; i++)
            resolver->seen[ebnf->terminals[i]] = true;
    if (ebnf->kind == EBNF_SYMBOL && !resolver->seen[ebnf->symbol]) {
        resolver->seen[ebnf->symbol] = true;
        VECTOR_PUSH(&resolver->pending, ebnf->symbol);
    }
    for (const Ebnf *child = ebnf->first; child; child = child->next) {
        see_first(resolver, child);
        if (ebnf->kind == EBNF_SEQUENCE && !is_nullable(resolver, child))
            break;
    }
}

static void see_first_from(Resolver *resolver, const Position *position) {
    for (; position; position = position->after) {
        for (const Ebnf *e = position->ebnf; e; e = position->in_sequence ? e->next : NULL) {
            see_first(resolver, e);
            if (!is_nullable(resolver, e))
                return;
        }
    }
}

static void resolve(Resolver *resolver, Ebnf *any, const Position *decision) {
    Grammar *grammar = resolver->grammar;
    memset(resolver->seen, 0, grammar->symbols.count * sizeof *resolver->seen);
    resolver->in_own_rule = true;
    see_first_from(resolver, decision);
    resolver->in_own_rule = false;
    while (resolver->pending.count > 0) {
        int symbol = resolver->pending.items[--resolver->pending.count];
        if (grammar_symbol(grammar, symbol)->body)
            see_first(resolver, grammar_symbol(grammar, symbol)->body);
    }
    int *terminals = arena_allocate(&grammar->arena, grammar->symbols.count * sizeof *terminals);
    any->terminals = terminals;
    any->terminal_count = 0;
    for (int symbol = GRAMMAR_END + 1; symbol < grammar_symbol_count(grammar); symbol++)
        if (grammar_symbol(grammar, symbol)->kind == GRAMMAR_TERMINAL && !resolver->seen[symbol])
            terminals[any->terminal_count++] = symbol;
}

/* The parser can get from `decision` to `ebnf` without matching a token. `after` follows `ebnf`. */
static void walk(Resolver *resolver, Ebnf *ebnf, const Position *decision, const Position *after) {
    if (ebnf->kind == EBNF_ANY)
        resolve(resolver, ebnf, decision);
    Position again = {.ebnf = ebnf, .after = after}, later;
    for (Ebnf *child = ebnf->first; child; child = child->next) {
        if (ebnf->kind != EBNF_SEQUENCE) {
            walk(resolver, child, decision, ebnf->kind == EBNF_REPETITION ? &again : after);
            continue;
        }
        Position rest = {.ebnf = child->next, .in_sequence = true, .after = after};
        walk(resolver, child, decision, &rest);
        if (!is_nullable(resolver, child)) {
            later = rest;
            decision = &later;
        }
    }
}

static bool has_any(const Ebnf *ebnf) {
    for (const Ebnf *child = ebnf->first; child; child = child->next)
        if (has_any(child))
            return true;
    return ebnf->kind == EBNF_ANY;
}

void any_resolve(Grammar *grammar) {
    Resolver resolver = {.grammar = grammar};
    for (size_t i = 0; i < grammar->defined.count; i++) {
        Ebnf *body = grammar_symbol(grammar, grammar->defined.items[i])->body;
        if (!has_any(body))
            continue;
        if (!resolver.nullable) { /* most grammars never get here */
            resolver.nullable = memory_allocate(grammar->symbols.count, sizeof(bool));
            resolver.seen = memory_allocate(grammar->symbols.count, sizeof(bool));
            find_nullable(&resolver);
        }
        walk(&resolver, body, &(Position){.ebnf = body}, NULL);
    }
    free(resolver.nullable);
    free(resolver.seen);
    free(resolver.pending.items);
}
