/* Rewrites a grammar for a top-down parser. */
#ifndef CALF_TOOLS_GRAMMAR_REWRITE_REWRITE_H
#define CALF_TOOLS_GRAMMAR_REWRITE_REWRITE_H

#include "tools/grammar/bnf.h"
#include "tools/grammar/rewrite/draft.h"

/* Writes a grammar for the same sentences that has no left recursion, and no two alternatives that
 * start with the same symbol. If a nonterminal derives no string of terminals, or the result would
 * be too large, it reports that, writes nothing and returns false. */
bool grammar_rewrite(FILE *out, const Grammar *grammar, Diagnostics *diagnostics);

/* Writes a draft, whose first symbols are those of `bnf`, in lecture notation. Only the symbols
 * marked in `kept` get a rule, and the start comes first. */
void draft_write(FILE *out, const Draft *draft, const Bnf *bnf, const bool *kept);

#endif
