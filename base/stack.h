/* Every pass over a tree recurses, and a tree may be LIMIT_TREE_HEIGHT levels high. That needs more
 * stack than a process starts with, so the work is done on a stack of calf's own. The system backs
 * only the part that is touched. */
#ifndef CALF_BASE_STACK_H
#define CALF_BASE_STACK_H

#include <stdint.h>

/* Calls `work` on the deep stack and returns its result. Signals arrive there too. */
int stack_run_deep(int (*work)(void *context), void *context);

/* Returns the address below which no new call of the user's program may start, so that the highest
 * tree still fits. Call it from near the start of stack_run_deep's `work`. */
uintptr_t stack_floor(void);

#endif
