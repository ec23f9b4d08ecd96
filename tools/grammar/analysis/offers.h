/* A priority queue of nodes, for searches that take the shortest offer first. */
#ifndef CALF_TOOLS_GRAMMAR_ANALYSIS_OFFERS_H
#define CALF_TOOLS_GRAMMAR_ANALYSIS_OFFERS_H

#include "tools/grammar/grammar.h"

typedef struct {
    int length;
    const Ebnf *ebnf;
} Offer;

/* A binary heap. A zeroed one is empty; free(offers.items) releases it. */
typedef VECTOR(Offer) Offers;

void offers_add(Offers *offers, int length, const Ebnf *ebnf);

/* Removes the shortest offer, or of several the oldest node's. There must be one. */
Offer offers_take(Offers *offers);

#endif
