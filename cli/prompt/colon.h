/* The prompt's own commands, which start with a colon. A new one takes a function and a row of the
 * table in colon.c; :help and completion read that table. */
#ifndef CALF_CLI_PROMPT_COLON_H
#define CALF_CLI_PROMPT_COLON_H

#include "cli/prompt/session.h"

/* What Tab offers after a command. */
typedef enum { OPERAND_NONE, OPERAND_LANGUAGE, OPERAND_FILE, OPERAND_CODE } OperandKind;

typedef struct {
    const char *name;    /* with its colon */
    const char *operand; /* as :help shows it: in square brackets if it may be left out */
    OperandKind kind;
    const char *summary;
    void (*run)(Session *session, const char *operand);
} ColonCommand;

/* A NULL name ends the table. */
extern const ColonCommand COLON_COMMANDS[];

/* Returns the only command that starts with `word`, or NULL. */
const ColonCommand *colon_find(Text word);

/* If the line starts with a colon, obeys it or says why not, and returns true. So it does for
 * a bare `help`, `quit` or `exit` that the program gives no meaning. */
bool colon_obey(Session *session, Text line);

#endif
