/* The operators of all four languages. How tightly they bind is the grammar's business. */
#ifndef CALF_AST_OPERATOR_H
#define CALF_AST_OPERATOR_H

#include <stdbool.h>

/* X(name, spelling) */
#define OPERATORS(X)                                                                               \
    X(OP_NONE, "")                                                                                 \
    X(OP_ADD, "+")                                                                                 \
    X(OP_SUBTRACT, "-")                                                                            \
    X(OP_MULTIPLY, "*")                                                                            \
    X(OP_DIVIDE, "/")                                                                              \
    X(OP_REMAINDER, "%")                                                                           \
    X(OP_POWER, "^")                                                                               \
    X(OP_BIT_AND, "&")                                                                             \
    X(OP_BIT_OR, "|")                                                                              \
    X(OP_BIT_XOR, "^")                                                                             \
    X(OP_SHIFT_LEFT, "<<")                                                                         \
    X(OP_SHIFT_RIGHT, ">>")                                                                        \
    X(OP_EQUAL, "==")                                                                              \
    X(OP_NOT_EQUAL, "!=")                                                                          \
    X(OP_LESS, "<")                                                                                \
    X(OP_LESS_EQUAL, "<=")                                                                         \
    X(OP_GREATER, ">")                                                                             \
    X(OP_GREATER_EQUAL, ">=")                                                                      \
    X(OP_AND, "&&")                                                                                \
    X(OP_OR, "||")                                                                                 \
    X(OP_COMMA, ",")                                                                               \
    X(OP_NEGATE, "-")                                                                              \
    X(OP_PLUS, "+")                                                                                \
    X(OP_NOT, "!")                                                                                 \
    X(OP_COMPLEMENT, "~")                                                                          \
    X(OP_INCREMENT, "++")                                                                          \
    X(OP_DECREMENT, "--")                                                                          \
    X(OP_DIV, "div")                                                                               \
    X(OP_MOD, "mod")

#define OPERATOR_NAME(name, spelling) name,
typedef enum { OPERATORS(OPERATOR_NAME) } Operator;
#undef OPERATOR_NAME

/* Returns the operator as C writes it, or as its own language does where C has no such thing. */
const char *operator_spelling(Operator op);

static inline bool operator_compares(Operator op) {
    return op >= OP_EQUAL && op <= OP_GREATER_EQUAL;
}

/* Tells whether it is ++ or --. */
static inline bool operator_steps(Operator op) {
    return op == OP_INCREMENT || op == OP_DECREMENT;
}

#endif
