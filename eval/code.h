/* The checked tree. The checks make it from the syntax tree, and the evaluator walks it.
 *
 * It says what a program means, in the same terms for every language: names are bound, the three
 * loops are one, and every way of printing is a format with arguments. As with the syntax tree, a
 * node is allocated no larger than its kind needs, so never copy one. */
#ifndef CALF_EVAL_CODE_H
#define CALF_EVAL_CODE_H

#include "ast/node.h"
#include "base/arena.h"
#include "eval/format.h"
#include "eval/value.h"

typedef struct Builtin Builtin;
typedef struct Code Code;
typedef struct Function Function;
typedef struct Fused Fused;
typedef struct Machine Machine;
typedef struct Variable Variable;

/* Beside each kind stand the members of Code that it uses. Any expression can be a statement. */
typedef enum {
    CODE_CONSTANT, /* constant */
    CODE_VARIABLE, /* variable; an array only as an argument */
    CODE_ELEMENT,  /* element */
    CODE_UNARY,    /* op, operand */
    CODE_BINARY,   /* op, binary */
    CODE_LOGICAL,  /* op, binary: && and || */
    CODE_CHOICE,   /* branch */
    CODE_ASSIGN,   /* assign; the target is a variable or an element */
    CODE_UPDATE,   /* op, assign, gives_old, reads_late: x += 2, ++x, x++ */
    CODE_SEQUENCE, /* binary: runs the left, a statement, and gives the right */
    CODE_CALL,     /* call, with its function */
    CODE_BUILTIN,  /* call, with its builtin */
    CODE_PRINT,    /* call, with its format; gives the number of bytes written */

    CODE_BLOCK,  /* items */
    CODE_ARRAYS, /* scope: makes zeroed arrays that last while the body runs */
    CODE_IF,     /* branch */
    CODE_LOOP,   /* loop, body_first */
    CODE_SWITCH, /* select */
    CODE_BREAK,
    CODE_CONTINUE,
    CODE_RETURN, /* operand */
    CODE_EXIT,   /* operand */
} CodeKind;

typedef struct {
    uint32_t count;
    Code *items[];
} CodeList;

typedef struct {
    uint32_t count;
    Variable **items;
} VariableList;

typedef struct {
    int32_t value;
    uint32_t position; /* of its statement in the switch's body */
} Case;

typedef struct {
    uint32_t count;
    uint32_t otherwise; /* the position of `default`, else that just past the body */
    bool has_default;
    Case cases[]; /* in order of value */
} CaseTable;

/* Evaluates one node. An expression gives its value, a statement that `jumps` its Flow. */
typedef Value (*Run)(const Code *code, Machine *machine);

struct Code {
    Run run;            /* set by the specialiser */
    const Node *origin; /* what it was made from, for errors */
    uint8_t kind;       /* a CodeKind */
    uint8_t op;         /* an Operator */
    bool jumps;         /* it holds a break, continue or return that leaves it */
    uint8_t escapes;    /* which of them: bit 1 << Flow for each */
    bool calls;         /* it holds a CODE_CALL */
    bool gives_old;     /* x++ */
    bool reads_late;    /* the target is read after the value is evaluated, not before */
    bool body_first;    /* do ... while */
    union {
        Value constant;
        Variable *variable;
        Code *operand;
        CodeList *items;
        struct {
            Variable *array;
            Code *index;
        } element;
        struct {
            Code *left, *right;
        } binary;
        struct {
            Code *target, *value;
        } assign;
        struct {
            Code *test, *then, *otherwise; /* an `if` may have no `otherwise` */
        } branch;
        struct {
            CodeList *arguments;
            union {
                Function *function;
                const Builtin *builtin;
                const Format *format;
            };
        } call;
        struct {
            VariableList arrays;
            Code *body;
        } scope;
        struct {
            Code *test, *body, *step; /* only `step` may be NULL */
            const Fused *fused;       /* made when it first runs (see fused/fuse.h) */
        } loop;
        struct {
            Code *value;
            CodeList *body;
            const CaseTable *table;
        } select;
    };
};

/* Returns a node of the right size with every other member zero. */
Code *code_new(Arena *arena, CodeKind kind, const Node *origin);

/* Returns a list with room for `capacity` items, and none yet. */
CodeList *code_list_new(Arena *arena, size_t capacity);

/* Sets `jumps`, `escapes` and `calls` from the children, which must be in place. Returns `code`. */
Code *code_finish(Code *code);

/* Calls `visit` on each child that is present. */
void code_visit_children(const Code *code, void (*visit)(Code *child, void *context),
                         void *context);

/* Returns the position in a switch's body at which to start for `value`. */
uint32_t case_table_find(const CaseTable *table, int64_t value);

#endif
