/* Makes stack code shorter, without changing its output or its run-time errors. */
#ifndef CALF_TOOLS_CODEGEN_OPTIMISE_H
#define CALF_TOOLS_CODEGEN_OPTIMISE_H

#include "tools/codegen/stack_code.h"

/* Rewrites each routine in place. All that stack_code.h promises still holds afterwards. */
void optimise(StackCode *code);

#endif
