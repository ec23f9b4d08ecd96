/* The writers of what depends on the grammar, for generate.c. */
#ifndef CALF_TOOLS_GRAMMAR_GENERATE_PARTS_H
#define CALF_TOOLS_GRAMMAR_GENERATE_PARTS_H

#include "tools/grammar/gcode/compile.h"

/* Each of these writes a whole file. */
void generate_tables(FILE *out, const Gcode *gcode);
void generate_actions(FILE *out, const Gcode *gcode);
void generate_tokens(FILE *out, const Gcode *gcode);

/* Writes a flex rule for each terminal and pragma. */
void generate_scanner_rules(FILE *out, const Gcode *gcode);

#endif
