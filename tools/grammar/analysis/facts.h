/* What the tests of check.h know about a grammar, and the words that they share. */
#ifndef CALF_TOOLS_GRAMMAR_ANALYSIS_FACTS_H
#define CALF_TOOLS_GRAMMAR_ANALYSIS_FACTS_H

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
} Facts;

Facts facts_new(const Grammar *grammar);
void facts_free(Facts *facts);

static inline bool facts_reached(const Facts *facts, int symbol) {
    return symbol == facts->grammar->start || facts->entrance[symbol];
}

static inline int facts_owner(const Facts *facts, const Ebnf *ebnf) {
    return facts->links.of[ebnf->id].owner;
}

/* These return a symbol or a part of a rule as it stands in a message, as quote() does. */
Quoted facts_quote_symbol(const Facts *facts, int symbol);
Quoted facts_quote_ebnf(const Facts *facts, const Ebnf *ebnf);

#endif
