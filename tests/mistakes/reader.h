/* What the two interpreters with planted mistakes share: tokens, nodes and arithmetic. They use
 * nothing of calf's, so that they are independent witnesses. Each is run as `NAME MISTAKE FILE`. */
#ifndef CALF_TESTS_MISTAKES_READER_H
#define CALF_TESTS_MISTAKES_READER_H

#include <stdbool.h>
#include <stddef.h>

enum { TOKEN_BYTES = 64, MOST_NODES = 20000, MOST_VARIABLES = 20000 };

typedef struct {
    char text[TOKEN_BYTES]; /* empty at the end of the program */
} Token;

typedef struct Node {
    int kind; /* each interpreter has its own */
    Token token;
    struct Node *first, *second, *third;
    struct Node *next; /* in a list */
} Node;

/* The state of a whole run. */
typedef struct {
    const char *mistake; /* "none" for a correct interpreter */
    const char *rest;    /* of the text */
    Token token;         /* the next one */
    Node nodes[MOST_NODES];
    size_t node_count;
    struct {
        const char *name;
        int value;
    } variables[MOST_VARIABLES];
    size_t variable_count;
} State;

/* Each interpreter defines this, and main calls it with the first token read. */
void interpret(State *state);

_Noreturn void fail(const char *message);

bool same(const char *a, const char *b);
bool planted(const State *state, const char *mistake);

Token take(State *state);
bool accept(State *state, const char *token);
void expect(State *state, const char *token);

/* Returns a node of this kind, which holds `token`. */
Node *node_new(State *state, int kind, Token token);

/* Adds a variable, and returns its place. */
int *declare(State *state, const char *name, int value);

/* Applies one of + - * /. The mistake "rounding" divides as Python's // does. */
int arithmetic(const State *state, char sign, int left, int right);

#endif
