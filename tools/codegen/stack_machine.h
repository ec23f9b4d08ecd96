/* The machine that runs stack code. */
#ifndef CALF_TOOLS_CODEGEN_STACK_MACHINE_H
#define CALF_TOOLS_CODEGEN_STACK_MACHINE_H

#include "eval/run.h"
#include "tools/codegen/stack_code.h"

/* Does what run_program does, with the same output, errors and limits, but tells no observer.
 * Unless `trace` is NULL, each instruction is written there with the stack that it leaves. */
RunResult stack_machine_run(const StackCode *code, RunOptions options, FILE *trace,
                            Diagnostics *diagnostics);

#endif
