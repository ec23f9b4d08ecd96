/* Works out which terminals each `any` of a grammar matches. */
#ifndef CALF_TOOLS_GRAMMAR_ANY_H
#define CALF_TOOLS_GRAMMAR_ANY_H

#include "tools/grammar/grammar.h"

/* Gives each EBNF_ANY all the terminals but the end of the input and those that another way on
 * through its rule starts with. So in `{"a" | any} "b"` it matches neither "a" nor "b". Of two that
 * compete in one rule, the first takes all. */
void any_resolve(Grammar *grammar);

#endif
