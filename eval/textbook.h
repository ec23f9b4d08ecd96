/* --textbook: the one place that knows what is an extension. */
#ifndef CALF_EVAL_TEXTBOOK_H
#define CALF_EVAL_TEXTBOOK_H

#include "ast/tree.h"
#include "base/diagnostics.h"

/* Reports, by name, the first use of each extension in `tree`. Returns true if there is none. */
bool check_textbook(const Tree *tree, Diagnostics *diagnostics);

#endif
