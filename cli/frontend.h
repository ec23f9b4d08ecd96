/* The choice between the two front ends. */
#ifndef CALF_CLI_FRONTEND_H
#define CALF_CLI_FRONTEND_H

#include "ast/tree.h"
#include "base/diagnostics.h"
#include "cli/arguments.h"

/* The choices of OPTION_FRONTEND. */
typedef enum { FRONTEND_BISON, FRONTEND_HAND } Frontend;

/* Returns the one that the command line asks for. */
Frontend frontend_chosen(const Arguments *arguments);

/* Parses the tree's source into the tree. If that fails, it reports why and returns false. */
bool frontend_parse(Frontend frontend, Tree *tree, Diagnostics *diagnostics);

#endif
