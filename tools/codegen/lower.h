/* Lowers the checked tree to stack code. */
#ifndef CALF_TOOLS_CODEGEN_LOWER_H
#define CALF_TOOLS_CODEGEN_LOWER_H

#include "tools/codegen/stack_code.h"

/* Returns the code of a program that passed its checks. Call it on the deep stack (base/stack.h),
 * and release the result with stack_code_free. */
StackCode lower_program(Program *program);

#endif
