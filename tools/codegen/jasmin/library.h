/* Translates printing and the built-in functions into calls of the run-time support. */
#ifndef CALF_TOOLS_CODEGEN_JASMIN_LIBRARY_H
#define CALF_TOOLS_CODEGEN_JASMIN_LIBRARY_H

#include "tools/codegen/jasmin/emit.h"
#include "tools/codegen/stack_code.h"

/* Writes a STACK_PRINT. It may use the local variables from number `spare` on. */
void emit_print(Emitter *emitter, const Instruction *print, uint32_t spare);

/* Writes a STACK_BUILTIN. */
void emit_builtin(Emitter *emitter, const Instruction *call);

#endif
