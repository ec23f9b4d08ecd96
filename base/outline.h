/* Draws the branches in the margin of a tree that is written with a line for each node. */
#ifndef CALF_BASE_OUTLINE_H
#define CALF_BASE_OUTLINE_H

#include <stdbool.h>
#include <stdio.h>

/* Deeper levels are indented no further, or the output would grow as the square of the height. */
enum { OUTLINE_MAX_INDENT = 32 };

/* It starts zeroed. */
typedef struct {
    bool is_last[OUTLINE_MAX_INDENT]; /* for the latest node and its ancestors, from depth 1 down */
} Margin;

/* Starts the line of a node, given in preorder. The root has depth 0, and `is_last` tells that no
 * sibling follows. Where the indentation stops growing, the depth is written as a number. */
void margin_write(FILE *out, Margin *margin, unsigned depth, bool is_last);

#endif
