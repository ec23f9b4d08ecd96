/* The prompt: reads a line, runs it, and asks for the next. */
#ifndef CALF_CLI_PROMPT_PROMPT_H
#define CALF_CLI_PROMPT_PROMPT_H

#include "cli/arguments.h"

/* Loads SRC, if there is one, then runs lines from standard input until the user leaves. Returns
 * the exit status. Call it on the deep stack (base/stack.h). */
int prompt_run(const Arguments *arguments);

#endif
