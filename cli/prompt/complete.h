/* What Tab can offer: names, keywords, colon commands and their operands. */
#ifndef CALF_CLI_PROMPT_COMPLETE_H
#define CALF_CLI_PROMPT_COMPLETE_H

#include "cli/prompt/session.h"

typedef struct {
    Text typed;    /* the part of the word that is there already */
    Names matches; /* the words that start with it, each once; release them with names_free */
} Completions;

/* Finds the ways to finish the word at the end of `line`, which must outlive the result. */
Completions complete(const Session *session, const char *line);

/* Returns the longest start, in whole characters, that the matches share. There must be one. */
Text completions_common(const Completions *completions);

#endif
