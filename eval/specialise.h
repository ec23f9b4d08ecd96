/* Chooses, once and before the run, the function that evaluates each node. */
#ifndef CALF_EVAL_SPECIALISE_H
#define CALF_EVAL_SPECIALISE_H

#include "eval/program.h"

/* Sets `run` throughout the start code and the functions' bodies. A node that has one already is
 * left as it is, with all below it. If `observed`, each node also tells the run's Observer, so a
 * run without one pays nothing. Call it on the deep stack (base/stack.h). */
void specialise_program(Program *program, bool observed);

#endif
