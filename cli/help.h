/* --help, made from the table of commands. */
#ifndef CALF_CLI_HELP_H
#define CALF_CLI_HELP_H

#include <stdio.h>

#include "cli/command.h"

/* Writes the usage, description, commands, options and examples of a command or a group. */
void help_write(FILE *out, const Command *command);

#endif
