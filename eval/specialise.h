/* Chooses, once and before the run, the function that evaluates each node. */
#ifndef CALF_EVAL_SPECIALISE_H
#define CALF_EVAL_SPECIALISE_H

#include "eval/run.h"

/* Sets `run` throughout the start code and the functions' bodies. A node that has one already is
 * left as it is, with all below it. Under an observer each node also tells that, so a run
 * without one pays nothing. Otherwise, unless the run is `plain`, loops and functions hand over to
 * fused nodes. Call it on the deep stack (base/stack.h). */
void specialise_program(Program *program, const RunOptions *options);

#endif
