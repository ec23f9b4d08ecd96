/* The writers behind the table of tree_view.h, one file each. */
#ifndef CALF_TOOLS_EXPLAIN_VIEWS_H
#define CALF_TOOLS_EXPLAIN_VIEWS_H

#include <stdio.h>

#include "ast/tree.h"

/* Deeper levels are indented no further, or the output would grow as the square of the height. */
enum { VIEW_MAX_INDENT = 32 };

void view_outline(FILE *out, const Tree *tree);
void view_sexp(FILE *out, const Tree *tree);
void view_json(FILE *out, const Tree *tree);
void view_appel(FILE *out, const Tree *tree);
void view_prefix(FILE *out, const Tree *tree);
void view_postfix(FILE *out, const Tree *tree);
void view_dot(FILE *out, const Tree *tree);

#endif
