/* The writers of what depends on the grammar, for generate.c. */
#ifndef CALF_TOOLS_GRAMMAR_GENERATE_PARTS_H
#define CALF_TOOLS_GRAMMAR_GENERATE_PARTS_H

#include "tools/grammar/gcode/compile.h"

/* Each of these writes a whole file. */
void generated_write_tables(FILE *out, const Gcode *gcode);
void generated_write_actions(FILE *out, const Gcode *gcode);
void generated_write_tokens(FILE *out, const Gcode *gcode);

/* Writes a flex rule for each terminal and pragma. */
void generated_write_scanner_rules(FILE *out, const Gcode *gcode);

#endif
