/* Runs a checked program. */
#ifndef CALF_EVAL_RUN_H
#define CALF_EVAL_RUN_H

#include <signal.h>
#include <stdio.h>

#include "base/diagnostics.h"
#include "eval/program.h"

typedef struct {
    FILE *in, *out;
    const volatile sig_atomic_t *interrupt; /* stops the run once it is set; may be NULL */
} RunOptions;

typedef struct {
    enum {
        RUN_FINISHED,
        RUN_EXITED,       /* by `exit`, or by main's return */
        RUN_FAILED,       /* with a run-time error, which is in the diagnostics */
        RUN_INTERRUPTED,  /* likewise */
        RUN_CANNOT_WRITE, /* `out` has failed, and `error` is the errno */
    } end;
    int status; /* the exit status that fits */
    int error;
} RunResult;

/* Runs what the last successful check_program made. Global variables keep their values afterwards,
 * however the run ends. Call it on the deep stack (base/stack.h). */
RunResult run_program(Program *program, RunOptions options, Diagnostics *diagnostics);

#endif
