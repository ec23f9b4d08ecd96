/* Makes the nodes of the checked tree, and knows where their children are. */
#include "eval/code.h"

#define UP_TO(member) (offsetof(Code, member) + sizeof(((Code *)0)->member))
#define ONE_WORD UP_TO(constant)

static const uint8_t CODE_SIZES[] = {
    [CODE_CONSTANT] = ONE_WORD,      [CODE_VARIABLE] = ONE_WORD,    [CODE_ELEMENT] = UP_TO(element),
    [CODE_UNARY] = ONE_WORD,         [CODE_BINARY] = UP_TO(binary), [CODE_LOGICAL] = UP_TO(binary),
    [CODE_CHOICE] = UP_TO(branch),   [CODE_ASSIGN] = UP_TO(assign), [CODE_UPDATE] = UP_TO(assign),
    [CODE_SEQUENCE] = UP_TO(binary), [CODE_CALL] = UP_TO(call),     [CODE_BUILTIN] = UP_TO(call),
    [CODE_PRINT] = UP_TO(call),      [CODE_BLOCK] = ONE_WORD,       [CODE_ARRAYS] = UP_TO(scope),
    [CODE_IF] = UP_TO(branch),       [CODE_LOOP] = UP_TO(loop),     [CODE_SWITCH] = UP_TO(select),
    [CODE_BREAK] = ONE_WORD,         [CODE_CONTINUE] = ONE_WORD,    [CODE_RETURN] = ONE_WORD,
    [CODE_EXIT] = ONE_WORD,
};

Code *code_new(Arena *arena, CodeKind kind, const Node *origin) {
    Code *code = arena_zeroed(arena, CODE_SIZES[kind]);
    code->kind = (uint8_t)kind;
    code->origin = origin;
    return code;
}

CodeList *code_list_new(Arena *arena, size_t capacity) {
    CodeList *list = arena_allocate(arena, sizeof *list + capacity * sizeof(Code *));
    list->count = 0;
    return list;
}

static void inherit(Code *child, void *context) {
    Code *parent = context;
    parent->calls |= child->calls;
    parent->escapes |= child->escapes;
}

/* Sets of Flow, as in Code's `escapes`. */
enum {
    BY_BREAK = 1 << FLOW_BREAK,
    BY_CONTINUE = 1 << FLOW_CONTINUE,
    BY_RETURN = 1 << FLOW_RETURN,
};

/* Returns the jumps that leave a node of this kind, given those that leave its children. */
static unsigned escapes_from(CodeKind kind, unsigned inner) {
    /* clang-format off */
    switch (kind) {
    case CODE_BREAK:    return BY_BREAK;
    case CODE_CONTINUE: return BY_CONTINUE;
    case CODE_RETURN:   return BY_RETURN;
    case CODE_LOOP:     return inner & BY_RETURN;
    case CODE_SWITCH:   return inner & (BY_CONTINUE | BY_RETURN);
    default:            return inner;
    }
    /* clang-format on */
}

Code *code_finish(Code *code) {
    code->calls = code->kind == CODE_CALL;
    code->escapes = 0;
    code_visit_children(code, inherit, code);
    code->escapes = (uint8_t)escapes_from(code->kind, code->escapes);
    code->jumps = code->escapes != 0;
    return code;
}

/* A node's children: up to three with names, and then a list. Any of them may be NULL. */
typedef struct {
    Code *first, *second, *third;
    const CodeList *list;
} Children;

static Children children_of(const Code *code) {
    switch ((CodeKind)code->kind) {
    case CODE_ELEMENT:
        return (Children){.first = code->element.index};
    case CODE_UNARY:
    case CODE_RETURN:
    case CODE_EXIT:
        return (Children){.first = code->operand};
    case CODE_BINARY:
    case CODE_LOGICAL:
    case CODE_SEQUENCE:
        return (Children){code->binary.left, code->binary.right, NULL, NULL};
    case CODE_CHOICE:
    case CODE_IF:
        return (Children){code->branch.test, code->branch.then, code->branch.otherwise, NULL};
    case CODE_ASSIGN:
    case CODE_UPDATE:
        return (Children){code->assign.target, code->assign.value, NULL, NULL};
    case CODE_CALL:
    case CODE_BUILTIN:
    case CODE_PRINT:
        return (Children){.list = code->call.arguments};
    case CODE_BLOCK:
        return (Children){.list = code->items};
    case CODE_ARRAYS:
        return (Children){.first = code->scope.body};
    case CODE_LOOP:
        return (Children){code->loop.test, code->loop.body, code->loop.step, NULL};
    case CODE_SWITCH:
        return (Children){.first = code->select.value, .list = code->select.body};
    case CODE_CONSTANT:
    case CODE_VARIABLE:
    case CODE_BREAK:
    case CODE_CONTINUE:
        break;
    }
    return (Children){0};
}

void code_visit_children(const Code *code, void (*visit)(Code *child, void *context),
                         void *context) {
    Children children = children_of(code);
    if (children.first)
        visit(children.first, context);
    if (children.second)
        visit(children.second, context);
    if (children.third)
        visit(children.third, context);
    for (uint32_t i = 0; children.list && i < children.list->count; i++)
        visit(children.list->items[i], context);
}

uint32_t case_table_find(const CaseTable *table, int64_t value) {
    uint32_t low = 0, high = table->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (table->cases[middle].value == value)
            return table->cases[middle].position;
        if (table->cases[middle].value < value)
            low = middle + 1;
        else
            high = middle;
    }
    return table->otherwise;
}
