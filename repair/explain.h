/* Decides what to say about a token that does not fit. */
#ifndef CALF_REPAIR_EXPLAIN_H
#define CALF_REPAIR_EXPLAIN_H

#include "repair/expected.h"
#include "repair/window.h"

/* Reports one error for the token that window_run has stopped on. The window does not move. */
void explain_error(Window *window, const Vocabulary *vocabulary, Diagnostics *diagnostics);

#endif
