/* Finds the nonterminals that come back to themselves without a token in between. */
#ifndef CALF_TOOLS_GRAMMAR_ANALYSIS_RECURSION_H
#define CALF_TOOLS_GRAMMAR_ANALYSIS_RECURSION_H

#include "tools/grammar/analysis/digraph.h"
#include "tools/grammar/analysis/links.h"
#include "tools/grammar/analysis/sets.h"

typedef enum {
    RECURSION_LEFT,  /* A derives something that starts with B */
    RECURSION_ALONE, /* A derives just B */
} RecursionKind;

/* Returns a graph over the symbols, with its components found, and an edge from A to B for each use
 * of B in A's rule that is of this kind. The label is the id of that use. */
Digraph recursion_graph(const Grammar *grammar, const GrammarSets *sets, RecursionKind kind);

/* Returns a cycle in words, such as "A => B ... => A ...", as a new string. */
char *recursion_text(const Grammar *grammar, EdgePath cycle, RecursionKind kind);

/* Returns a nullable part that stands before one of the cycle's uses and so hides it, or NULL. */
const Ebnf *recursion_hidden_by(const Links *links, EdgePath cycle);

#endif
