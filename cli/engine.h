/* The choice of what runs a program. */
#ifndef CALF_CLI_ENGINE_H
#define CALF_CLI_ENGINE_H

#include "cli/arguments.h"
#include "eval/run.h"

/* -O asks for optimised stack code, and --trace for each step of the stack machine. */
extern const Option OPTION_OPTIMISE, OPTION_TRACE;

/* Returns false, having said why, if one of those is given for another engine. */
bool engine_check_options(const Arguments *arguments);

/* Does what run_program does, with the engine that the command line asks for. */
RunResult engine_run(const Arguments *arguments, Program *program, RunOptions options,
                     Diagnostics *diagnostics);

#endif
