/* Three-address code. */
#ifndef CALF_TOOLS_CODEGEN_TAC_H
#define CALF_TOOLS_CODEGEN_TAC_H

#include "tools/codegen/stack_code.h"

/* Writes the program as three-address code. */
void tac_write(FILE *out, const StackCode *code);

#endif
