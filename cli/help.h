/* --help, made from the table of commands. */
#ifndef CALF_CLI_HELP_H
#define CALF_CLI_HELP_H

#include <stdio.h>

#include "cli/command.h"

/* What the man page says too. */
#define HELP_SOURCE "SRC is a file, - for standard input, or -e TEXT."
#define HELP_STATUSES                                                                              \
    "0 done, 1 input refused, 2 wrong usage or a file that cannot be\n"                            \
    "read or written, 3 run-time error."

/* Writes the usage, description, commands, options and examples of a command or a group. */
void help_write(FILE *out, const Command *command);

#endif
