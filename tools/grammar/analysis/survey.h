/* What the tests of check.h know about a grammar, and the words that they share. */
#ifndef CALF_TOOLS_GRAMMAR_ANALYSIS_SURVEY_H
#define CALF_TOOLS_GRAMMAR_ANALYSIS_SURVEY_H

#include "base/escape.h"
#include "tools/grammar/analysis/links.h"
#include "tools/grammar/analysis/sets.h"
#include "tools/grammar/analysis/shortest.h"

typedef struct {
    const Grammar *grammar;
    Links links;
    GrammarSets *sets;
    Shortest *shortest;

    /* By symbol: the use that the start reaches after the fewest tokens. It is NULL for the start
     * itself, and for what is never reached. */
    const Ebnf **entrance;
} Survey;

Survey survey_new(const Grammar *grammar);
void survey_free(Survey *survey);

static inline bool survey_reached(const Survey *survey, int symbol) {
    return symbol == survey->grammar->start || survey->entrance[symbol];
}

static inline int survey_owner(const Survey *survey, const Ebnf *ebnf) {
    return survey->links.of[ebnf->id].owner;
}

/* These return a symbol or a part of a rule as it stands in a message, as quote() does. */
Quoted survey_quote_symbol(const Survey *survey, int symbol);
Quoted survey_quote_ebnf(const Survey *survey, const Ebnf *ebnf);

#endif
