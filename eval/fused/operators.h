/* The fused nodes that compute. Each comes in a variant for every operator and shape of operand. */
#ifndef CALF_EVAL_FUSED_OPERATORS_H
#define CALF_EVAL_FUSED_OPERATORS_H

#include "eval/fused/node.h"

/* What a node does with `left op right`. */
typedef enum {
    USE_GIVE,   /* gives it */
    USE_ASSIGN, /* target = it; not for comparisons */
    USE_BRANCH, /* runs `then` or `otherwise`; only for comparisons */
    USE_STORE,  /* target[left] = right; only with OP_NONE, on integers */
} Use;

/* Returns the function for a node with two operands. With OP_NONE, USE_GIVE and USE_ASSIGN take the
 * left one as it is. Returns NULL for a combination that the table lacks. */
FusedRun fused_operator(bool real, Use use, Operator op, Shape left, Shape right);

/* Returns the function that divides `left` by the node's `divisor`, with USE_GIVE or USE_ASSIGN. */
FusedRun fused_division(Use use, Operator op, Shape left);

/* `divisor` is at least 2. */
Divisor divisor_of(int32_t divisor);

/* Returns the function that gives target[left]. */
FusedRun fused_load(Shape index);

#endif
