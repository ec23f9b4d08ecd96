/* Reads the prompt's lines: through libedit on a terminal, and in silence from anything else. */
#ifndef CALF_CLI_PROMPT_READER_H
#define CALF_CLI_PROMPT_READER_H

#include "cli/prompt/session.h"

typedef struct Reader Reader;

typedef enum {
    READ_LINE,
    READ_INTERRUPTED, /* by Ctrl-C */
    READ_END,
    READ_TOO_LARGE, /* a line over LIMIT_SOURCE_BYTES */
    READ_FAILED,    /* and it has said why */
} ReadResult;

/* On a terminal this greets the user and loads the history. `session` must outlive the reader. */
Reader *reader_open(Session *session);

/* Reads a line with its end. It lasts until the next call. `continues` tells whether it adds to an
 * unfinished entry, which the prompt string shows. */
ReadResult reader_next(Reader *reader, bool continues, Text *line);

void reader_close(Reader *reader);

#endif
