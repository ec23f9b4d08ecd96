/* Textbook slp, with one of these mistakes:
 *
 *     associativity    + and - group to the right
 *     quotient-chain   * and / group to the right
 *     precedence       all four operators bind alike
 *     rounding         division rounds down
 *     operand-order    the right operand is evaluated first
 *     argument-order   print evaluates its last argument first
 *     eager-print      print writes each argument as soon as it has it
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/mistakes/reader.h"

enum { NUMBER, NAME, OPERATION, SEQUENCE, ASSIGN, PRINT };
enum { NO_OPERATOR, SUM, PRODUCT };
enum { MOST_ARGUMENTS = 256 };

static Node *statements(State *state);
static Node *expression(State *state, int loosest);

static Node *name(State *state, int kind) {
    if (!isalpha((unsigned char)state->token.text[0]) || same(state->token.text, "print"))
        fail("syntax error");
    return node_new(state, kind, take(state));
}

static Node *operand(State *state) {
    if (isdigit((unsigned char)state->token.text[0]))
        return node_new(state, NUMBER, take(state));
    if (!accept(state, "("))
        return name(state, NAME);
    Node *node = node_new(state, SEQUENCE, state->token);
    node->first = statements(state);
    expect(state, ",");
    node->second = expression(state, SUM);
    expect(state, ")");
    return node;
}

static int next_level(const State *state) {
    char sign = state->token.text[0];
    if (sign == '*' || sign == '/')
        return planted(state, "precedence") ? SUM : PRODUCT;
    return sign == '+' || sign == '-' ? SUM : NO_OPERATOR;
}

static Node *expression(State *state, int loosest) {
    Node *left = operand(state);
    for (int level; (level = next_level(state)) >= loosest;) {
        bool to_right = planted(state, level == SUM ? "associativity" : "quotient-chain");
        Node *node = node_new(state, OPERATION, take(state));
        node->first = left;
        node->second = expression(state, to_right ? level : level + 1);
        left = node;
    }
    return left;
}

static Node *arguments(State *state) {
    Node *first = expression(state, SUM);
    first->next = accept(state, ",") ? arguments(state) : NULL;
    return first;
}

static Node *statements(State *state) {
    Node *node;
    if (same(state->token.text, "print")) {
        node = node_new(state, PRINT, take(state));
        expect(state, "(");
        node->first = arguments(state);
        expect(state, ")");
    } else {
        node = name(state, ASSIGN);
        expect(state, ":=");
        node->first = expression(state, SUM);
    }
    node->next = accept(state, ";") ? statements(state) : NULL;
    return node;
}

static int *variable(State *state, const Node *node) {
    for (size_t i = 0; i < state->variable_count; i++)
        if (same(state->variables[i].name, node->token.text))
            return &state->variables[i].value;
    return declare(state, node->token.text, 0);
}

static void execute(State *state, const Node *list);

static int evaluate(State *state, const Node *node) {
    if (node->kind == NUMBER)
        return (int)strtol(node->token.text, NULL, 10);
    if (node->kind == NAME)
        return *variable(state, node);
    if (node->kind == SEQUENCE) {
        execute(state, node->first);
        return evaluate(state, node->second);
    }
    bool backwards = planted(state, "operand-order");
    int early = evaluate(state, backwards ? node->second : node->first);
    int late = evaluate(state, backwards ? node->first : node->second);
    return arithmetic(state, node->token.text[0], backwards ? late : early,
                      backwards ? early : late);
}

static void print(State *state, const Node *list) {
    const Node *items[MOST_ARGUMENTS];
    int values[MOST_ARGUMENTS] = {0}, count = 0;
    for (; list && count < MOST_ARGUMENTS; list = list->next)
        items[count++] = list;
    bool eager = planted(state, "eager-print");
    for (int i = 0; i < count && !eager; i++) {
        int index = planted(state, "argument-order") ? count - 1 - i : i;
        values[index] = evaluate(state, items[index]);
    }
    for (int i = 0; i < count; i++)
        printf("%d%c", eager ? evaluate(state, items[i]) : values[i], i + 1 < count ? ' ' : '\n');
}

static void execute(State *state, const Node *list) {
    for (; list; list = list->next) {
        if (list->kind == PRINT) {
            print(state, list->first);
        } else {
            int value = evaluate(state, list->first);
            *variable(state, list) = value;
        }
    }
}

void interpret(State *state) {
    const Node *program = state->token.text[0] ? statements(state) : NULL;
    expect(state, "");
    execute(state, program);
}
