/* Makes the copy of a yacc file that bison is run on. */
#ifndef CALF_TOOLS_GRAMMAR_LALR_BISON_COPY_H
#define CALF_TOOLS_GRAMMAR_LALR_BISON_COPY_H

#include "base/text.h"

/* Returns a new string with the same grammar on the same lines. Blanks stand for the directives
 * that name a file or a skeleton by its path, so bison stays inside its folder; for %expect, so a
 * wrong count does not stop it; for #line, so its line numbers are those of this text; and for
 * the = of an old action, ={ }, which bison no longer reads. */
char *bison_copy(Text grammar);

/* The conflicts that a file's %expect and %expect-rr announce. A count that is left out is 0. */
typedef struct {
    bool declared;
    long shift_reduce, reduce_reduce;
} BisonExpectation;

BisonExpectation bison_expectation(const char *grammar);

#endif
