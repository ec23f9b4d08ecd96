#include "tools/grammar/analysis/facts.h"

#include <stdlib.h>

#include "base/memory.h"
#include "tools/grammar/analysis/offers.h"

/* Offers every use of a symbol in `ebnf`, which is reached after `length` tokens. */
static void offer_uses(const Facts *facts, Offers *offers, const Ebnf *ebnf, int length) {
    if (ebnf->kind == EBNF_SYMBOL)
        offers_add(offers, length, ebnf);
    for (const Ebnf *child = ebnf->first; child; child = child->next) {
        offer_uses(facts, offers, child, length);
        if (ebnf->kind == EBNF_SEQUENCE)
            length = shortest_sum(length, shortest_ebnf_length(facts->shortest, child));
    }
}

static void enter(const Facts *facts, Offers *offers, int symbol, int length) {
    const Ebnf *body = grammar_symbol(facts->grammar, symbol)->body;
    if (body)
        offer_uses(facts, offers, body, length);
}

/* Dijkstra's algorithm, from the start. */
static void find_entrances(Facts *facts) {
    Offers offers = {0};
    enter(facts, &offers, facts->grammar->start, 0);
    while (offers.count > 0) {
        Offer offer = offers_take(&offers);
        if (facts_reached(facts, offer.ebnf->symbol))
            continue;
        facts->entrance[offer.ebnf->symbol] = offer.ebnf;
        enter(facts, &offers, offer.ebnf->symbol, offer.length);
    }
    free(offers.items);
}

Facts facts_new(const Grammar *grammar) {
    Facts facts = {.grammar = grammar,
                   .links = links_new(grammar),
                   .sets = sets_new(grammar),
                   .shortest = shortest_new(grammar),
                   .entrance = memory_allocate(grammar->symbols.count, sizeof(const Ebnf *))};
    find_entrances(&facts);
    return facts;
}

void facts_free(Facts *facts) {
    links_free(&facts->links);
    sets_free(facts->sets);
    shortest_free(facts->shortest);
    free(facts->entrance);
}

Quoted facts_quote_symbol(const Facts *facts, int symbol) {
    if (symbol == GRAMMAR_END)
        return (Quoted){"the end of the input"};
    return quote(text_of(grammar_symbol(facts->grammar, symbol)->name));
}

Quoted facts_quote_ebnf(const Facts *facts, const Ebnf *ebnf) {
    char *text = ebnf_text(facts->grammar, ebnf);
    Quoted quoted = quote(text_of(text));
    free(text);
    return quoted;
}
