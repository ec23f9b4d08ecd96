/* Shows the sets of the nonterminals that the user wrote, in the order of their rules. */
#ifndef CALF_TOOLS_GRAMMAR_ANALYSIS_SETS_VIEW_H
#define CALF_TOOLS_GRAMMAR_ANALYSIS_SETS_VIEW_H

#include "tools/grammar/analysis/sets.h"

/* Writes a paragraph for each, with the PREDICT of every alternative. */
void sets_write_text(FILE *out, const Grammar *grammar, const GrammarSets *sets);

/* Writes {"nonterminals": {"E": {"nullable": false, "first": [...], "follow": [...]}}}. */
void sets_write_json(FILE *out, const Grammar *grammar, const GrammarSets *sets);

#endif
