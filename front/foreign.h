/* Names the parts of C that mc lacks, and of Pascal that Teeny lacks. */
#ifndef CALF_FRONT_FOREIGN_H
#define CALF_FRONT_FOREIGN_H

#include "ast/tree.h"
#include "base/diagnostics.h"

/* Reports a token with FAULT_FOREIGN. */
void foreign_report_token(Diagnostics *diagnostics, Language language, Span span);

/* Some features use ordinary tokens, as `int *p` does. Given the text of a token that does not fit
 * and of its neighbours, this returns the feature that they look like ("pointers"), or NULL. */
const char *foreign_feature(Language language, Text before, Text offending, Text after);

/* The same for a cast, which the `word` before its bracket tells from a list of parameters. */
const char *foreign_cast(Language language, Text word, Text before, Text offending, Text after);

/* The same for a feature that only the first two tokens of a statement can show. */
const char *foreign_statement(Language language, Text first, Text offending);

#endif
