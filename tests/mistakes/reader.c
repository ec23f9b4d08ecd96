/* The start, the scanner and the arithmetic of both interpreters. */
#include "tests/mistakes/reader.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_BYTES = 1 << 20 };

void fail(const char *message) {
    fprintf(stderr, "%s\n", message);
    exit(EXIT_FAILURE);
}

bool same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool planted(const State *state, const char *mistake) {
    return same(state->mistake, mistake);
}

static size_t token_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    if (length > 0 || !*text)
        return length;
    bool is_pair =
        strchr("&|", *text) ? text[1] == *text : strchr(":<>=!", *text) && text[1] == '=';
    return is_pair ? 2 : 1;
}

Token take(State *state) {
    Token taken = state->token;
    state->rest += strspn(state->rest, " \t\r\n");
    size_t length = token_length(state->rest);
    snprintf(state->token.text, TOKEN_BYTES, "%.*s", (int)length, state->rest);
    state->rest += length;
    return taken;
}

bool accept(State *state, const char *token) {
    bool found = same(state->token.text, token);
    if (found)
        take(state);
    return found;
}

void expect(State *state, const char *token) {
    if (!accept(state, token))
        fail("syntax error");
}

Node *node_new(State *state, int kind, Token token) {
    if (state->node_count == MOST_NODES)
        fail("too many nodes");
    Node *node = &state->nodes[state->node_count++];
    *node = (Node){.kind = kind, .token = token};
    return node;
}

int *declare(State *state, const char *name, int value) {
    if (state->variable_count == MOST_VARIABLES)
        fail("too many variables");
    size_t index = state->variable_count++;
    state->variables[index].name = name;
    state->variables[index].value = value;
    return &state->variables[index].value;
}

/* Overflow fails instead of wrapping, which holds the random programs to their promise. */
int arithmetic(const State *state, char sign, int left, int right) {
    long long a = left, b = right;
    if (sign == '/' && b == 0)
        fail("division by zero");
    long long result = sign == '+' ? a + b : sign == '-' ? a - b : sign == '*' ? a * b : a / b;
    if (sign == '/' && planted(state, "rounding") && a % b != 0 && (a < 0) != (b < 0))
        result--;
    if (result != (int)result)
        fail("overflow");
    return (int)result;
}

int main(int count, char **words) {
    static char text[TEXT_BYTES];
    static State state;
    FILE *file = count == 3 ? fopen(words[2], "r") : NULL;
    if (!file || fread(text, 1, TEXT_BYTES, file) == TEXT_BYTES)
        fail("usage: NAME MISTAKE FILE");
    fclose(file);
    state.mistake = words[1];
    state.rest = text;
    take(&state);
    interpret(&state);
    return EXIT_SUCCESS;
}
