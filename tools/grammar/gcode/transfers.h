/* Works out what the compiled code does with a rule's attributes. */
#ifndef CALF_TOOLS_GRAMMAR_GCODE_TRANSFERS_H
#define CALF_TOOLS_GRAMMAR_GCODE_TRANSFERS_H

#include "tools/grammar/gcode/compile.h"

typedef VECTOR(const char *) VariableNames;

/* Returns the variables that the rule of `nonterminal` uses as attributes, its left side's
 * included. Release them with free(result.items). */
VariableNames transfers_variables(const Grammar *grammar, int nonterminal);

/* Adds the transfer for `use`, a symbol in a rule with these variables, and returns its number.
 * Returns GCODE_NONE if there is nothing to copy or to keep. */
int transfers_add(Gcode *gcode, const Ebnf *use, const VariableNames *variables);

#endif
