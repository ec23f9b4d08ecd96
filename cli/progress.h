/* A line on standard error that says how far a long job has come. Only a terminal gets it. */
#ifndef CALF_CLI_PROGRESS_H
#define CALF_CLI_PROGRESS_H

#include <stdbool.h>
#include <time.h>

#include "base/compiler.h"

typedef struct {
    bool wanted;
    time_t shown_at;
    int width; /* of the line on the screen; 0 if there is none */
} Progress;

Progress progress_start(void);

/* Rewrites the line, at most once a second. The text must be calf's own. */
void progress_show(Progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);

/* Takes the line away. Call it before writing anything else. */
void progress_clear(Progress *progress);

#endif
