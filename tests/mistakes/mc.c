/* Textbook Mini C, with one of these mistakes:
 *
 *     block-scope     a block's variables outlive it
 *     dynamic-scope   a function sees the variables of its caller
 *     dangling-else   else belongs to the farthest if
 *     short-circuit   && and || evaluate both operands
 *     rounding        division rounds down
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/mistakes/reader.h"

enum {
    NUMBER,
    NAME,
    CALL,
    UNARY,
    BINARY,
    VARIABLE,
    FUNCTION,
    ASSIGN,
    PRINT,
    RETURN,
    BLOCK,
    WHILE,
    IF
};
enum { NO_OPERATOR, OR, AND, COMPARISON, SUM, PRODUCT, PREFIX };
enum { MOST_ARGUMENTS = 64, MOST_CALLS = 1000 };

/* One call in progress, or the top level. */
typedef struct {
    State *state;
    const Node *program;
    size_t globals, first_local; /* counts of variables */
    int depth;
    bool has_returned;
    int result;
} Frame;

static Node *expression(State *state, int loosest);
static Node *statement(State *state, bool leave_else);

static Node *name(State *state, int kind) {
    if (!isalpha((unsigned char)state->token.text[0]))
        fail("syntax error");
    return node_new(state, kind, take(state));
}

static Node *argument(State *state) {
    return expression(state, OR);
}

static Node *parameter(State *state) {
    expect(state, "int");
    return name(state, VARIABLE);
}

/* Reads items with commas between, and the closing bracket. */
static Node *list_of(State *state, Node *(*item)(State *)) {
    if (accept(state, ")"))
        return NULL;
    Node *first = item(state);
    for (Node *last = first; accept(state, ","); last = last->next)
        last->next = item(state);
    expect(state, ")");
    return first;
}

static Node *bracketed(State *state) {
    expect(state, "(");
    Node *node = expression(state, OR);
    expect(state, ")");
    return node;
}

static Node *operand(State *state) {
    char first = state->token.text[0];
    if (isdigit((unsigned char)first))
        return node_new(state, NUMBER, take(state));
    if (first == '(')
        return bracketed(state);
    if (first == '-' || first == '!') {
        Node *node = node_new(state, UNARY, take(state));
        node->first = operand(state);
        return node;
    }
    Node *node = name(state, NAME);
    if (accept(state, "(")) {
        node->kind = CALL;
        node->first = list_of(state, argument);
    }
    return node;
}

static int level_of(const Token *token) {
    static const char *const FIRST_CHARACTERS[PREFIX] = {"", "|", "&", "<>=!", "+-", "*/"};
    for (int level = OR; level < PREFIX && token->text[0]; level++)
        if (strchr(FIRST_CHARACTERS[level], token->text[0]) && !same(token->text, "=") &&
            !same(token->text, "!"))
            return level;
    return NO_OPERATOR;
}

static Node *expression(State *state, int loosest) {
    Node *left = operand(state);
    for (int level; (level = level_of(&state->token)) >= loosest;) {
        Node *node = node_new(state, BINARY, take(state));
        node->first = left;
        node->second = expression(state, level + 1);
        left = node;
    }
    return left;
}

static Node *block(State *state, const char *closer) {
    Node *node = node_new(state, BLOCK, state->token);
    for (Node **last = &node->first; !accept(state, closer); last = &(*last)->next)
        *last = statement(state, false);
    return node;
}

static Node *declaration(State *state) {
    Node *node = name(state, VARIABLE);
    if (accept(state, ";"))
        return node;
    node->kind = FUNCTION;
    expect(state, "(");
    node->first = list_of(state, parameter);
    expect(state, "{");
    node->second = block(state, "}");
    return node;
}

static Node *control(State *state, int kind, bool leave_else) {
    Node *node = node_new(state, kind, take(state));
    node->first = bracketed(state);
    node->second = statement(state, kind == IF ? planted(state, "dangling-else") : leave_else);
    if (kind == IF && !leave_else && accept(state, "else"))
        node->third = statement(state, false);
    return node;
}

static Node *statement(State *state, bool leave_else) {
    const char *word = state->token.text;
    if (accept(state, "int"))
        return declaration(state);
    if (accept(state, "{"))
        return block(state, "}");
    if (same(word, "if") || same(word, "while"))
        return control(state, same(word, "if") ? IF : WHILE, leave_else);
    Node *node = name(state, same(word, "print") ? PRINT : same(word, "return") ? RETURN : ASSIGN);
    if (node->kind == ASSIGN)
        expect(state, "=");
    node->first = node->kind == PRINT ? bracketed(state) : expression(state, OR);
    expect(state, ";");
    return node;
}

static int *variable(const Frame *frame, const Node *node) {
    State *state = frame->state;
    for (size_t i = state->variable_count; i-- > 0;) {
        bool visible =
            i >= frame->first_local || i < frame->globals || planted(state, "dynamic-scope");
        if (visible && same(state->variables[i].name, node->token.text))
            return &state->variables[i].value;
    }
    fail("undeclared variable");
}

static int evaluate(Frame *frame, const Node *node);
static void execute(Frame *frame, const Node *node);

static int call(Frame *caller, const Node *node) {
    const Node *function = caller->program->first;
    while (function &&
           !(function->kind == FUNCTION && same(function->token.text, node->token.text)))
        function = function->next;
    if (!function || caller->depth == MOST_CALLS)
        fail("cannot call");
    int values[MOST_ARGUMENTS] = {0}, count = 0;
    for (const Node *item = node->first; item && count < MOST_ARGUMENTS; item = item->next)
        values[count++] = evaluate(caller, item);
    State *state = caller->state;
    Frame frame = {
        state, caller->program, caller->globals, state->variable_count, caller->depth + 1, false,
        0};
    count = 0;
    for (const Node *item = function->first; item && count < MOST_ARGUMENTS; item = item->next)
        declare(state, item->token.text, values[count++]);
    execute(&frame, function->second);
    state->variable_count = frame.first_local;
    return frame.result;
}

static int compare(const char *sign, int left, int right) {
    if (same(sign, "!="))
        return left != right;
    return strchr(sign, left < right ? '<' : left > right ? '>' : '=') != NULL;
}

static int binary(Frame *frame, const Node *node) {
    int level = level_of(&node->token), left = evaluate(frame, node->first);
    bool is_settled = (level == OR && left) || (level == AND && !left);
    if (is_settled && !planted(frame->state, "short-circuit"))
        return left != 0;
    int right = evaluate(frame, node->second);
    if (level == OR || level == AND)
        return (is_settled ? left : right) != 0;
    if (level == COMPARISON)
        return compare(node->token.text, left, right);
    return arithmetic(frame->state, node->token.text[0], left, right);
}

static int evaluate(Frame *frame, const Node *node) {
    switch (node->kind) {
    case NUMBER:
        return (int)strtol(node->token.text, NULL, 10);
    case NAME:
        return *variable(frame, node);
    case CALL:
        return call(frame, node);
    case BINARY:
        return binary(frame, node);
    default: {
        int value = evaluate(frame, node->first);
        return node->token.text[0] == '!' ? !value : arithmetic(frame->state, '-', 0, value);
    }
    }
}

static void execute_block(Frame *frame, const Node *node) {
    size_t outer = frame->state->variable_count;
    for (const Node *item = node->first; item && !frame->has_returned; item = item->next) {
        execute(frame, item);
        frame->globals += node == frame->program && item->kind == VARIABLE;
    }
    if (!planted(frame->state, "block-scope"))
        frame->state->variable_count = outer;
}

static void execute(Frame *frame, const Node *node) {
    if (node->kind == VARIABLE) {
        declare(frame->state, node->token.text, 0);
    } else if (node->kind == BLOCK) {
        execute_block(frame, node);
    } else if (node->kind == WHILE) {
        while (!frame->has_returned && evaluate(frame, node->first))
            execute(frame, node->second);
    } else if (node->kind == IF) {
        const Node *branch = evaluate(frame, node->first) ? node->second : node->third;
        if (branch)
            execute(frame, branch);
    } else if (node->kind == PRINT) {
        printf("%d\n", evaluate(frame, node->first));
    } else if (node->kind == RETURN) {
        frame->result = evaluate(frame, node->first);
        frame->has_returned = true;
    } else if (node->kind == ASSIGN) {
        int value = evaluate(frame, node->first);
        *variable(frame, node) = value;
    }
}

void interpret(State *state) {
    Frame frame = {.state = state, .program = block(state, "")};
    execute(&frame, frame.program);
}
