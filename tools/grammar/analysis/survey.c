#include "tools/grammar/analysis/survey.h"

#include <stdlib.h>

#include "base/memory.h"
#include "tools/grammar/analysis/offers.h"

/* Offers every use of a symbol in `ebnf`, which is reached after `length` tokens. */
static void offer_uses(const Survey *survey, Offers *offers, const Ebnf *ebnf, int length) {
    if (ebnf->kind == EBNF_SYMBOL)
        offers_add(offers, length, ebnf);
    for (const Ebnf *child = ebnf->first; child; child = child->next) {
        offer_uses(survey, offers, child, length);
        if (ebnf->kind == EBNF_SEQUENCE)
            length = shortest_sum(length, shortest_ebnf_length(survey->shortest, child));
    }
}

static void enter(const Survey *survey, Offers *offers, int symbol, int length) {
    const Ebnf *body = grammar_symbol(survey->grammar, symbol)->body;
    if (body)
        offer_uses(survey, offers, body, length);
}

/* Dijkstra's algorithm, from the start. */
static void find_entrances(Survey *survey) {
    Offers offers = {0};
    enter(survey, &offers, survey->grammar->start, 0);
    while (offers.count > 0) {
        Offer offer = offers_take(&offers);
        if (survey_reached(survey, offer.ebnf->symbol))
            continue;
        survey->entrance[offer.ebnf->symbol] = offer.ebnf;
        enter(survey, &offers, offer.ebnf->symbol, offer.length);
    }
    free(offers.items);
}

Survey survey_new(const Grammar *grammar) {
    Survey survey = {.grammar = grammar,
                     .links = links_new(grammar),
                     .sets = sets_new(grammar),
                     .shortest = shortest_new(grammar),
                     .entrance = memory_allocate(grammar->symbols.count, sizeof(const Ebnf *))};
    find_entrances(&survey);
    return survey;
}

void survey_free(Survey *survey) {
    links_free(&survey->links);
    sets_free(survey->sets);
    shortest_free(survey->shortest);
    free(survey->entrance);
}

Quoted survey_quote_symbol(const Survey *survey, int symbol) {
    if (symbol == GRAMMAR_END)
        return (Quoted){"the end of the input"};
    return quote(text_of(grammar_symbol(survey->grammar, symbol)->name));
}

Quoted survey_quote_ebnf(const Survey *survey, const Ebnf *ebnf) {
    char *text = ebnf_text(survey->grammar, ebnf);
    Quoted quoted = quote(text_of(text));
    free(text);
    return quoted;
}
