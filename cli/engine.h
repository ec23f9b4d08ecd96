/* The choice of what runs a program. */
#ifndef CALF_CLI_ENGINE_H
#define CALF_CLI_ENGINE_H

#include "cli/arguments.h"
#include "eval/run.h"

/* Does what run_program does, with the engine that the command line asks for. */
RunResult engine_run(const Arguments *arguments, Program *program, RunOptions options,
                     Diagnostics *diagnostics);

#endif
