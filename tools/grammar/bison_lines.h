/* Finds the line numbers that bison's report leaves out. */
#ifndef CALF_TOOLS_GRAMMAR_BISON_LINES_H
#define CALF_TOOLS_GRAMMAR_BISON_LINES_H

#include "base/text.h"
#include "tools/grammar/automaton.h"

/* Sets each symbol's line from the automaton's text, and each rule's from the table `yyrline` in
 * the generated `parser`. A rule that is not in that table gets the line of its left side. */
void bison_find_lines(Automaton *automaton, Text parser);

#endif
