/* Constructors of the checked tree. */
#include "eval/checks/checker.h"

Code *make_constant(Checker *checker, const Node *origin, Value value) {
    Code *code = code_new(checker->arena, CODE_CONSTANT, origin);
    code->constant = value;
    return code;
}

Code *make_number(Checker *checker, const Node *origin, int32_t number) {
    bool real = program_is_real(checker->program);
    return make_constant(checker, origin,
                         real ? (Value){.real = number} : (Value){.integer = number});
}

Code *make_variable(Checker *checker, const Node *origin, Variable *variable) {
    Code *code = code_new(checker->arena, CODE_VARIABLE, origin);
    code->variable = variable;
    return code;
}

Code *make_element(Checker *checker, const Node *origin, Variable *array, Code *index) {
    Code *code = code_new(checker->arena, CODE_ELEMENT, origin);
    code->element.array = array;
    code->element.index = index;
    return code_finish(code);
}

Code *make_binary(Checker *checker, CodeKind kind, const Node *origin, Code *left, Code *right) {
    Code *code = code_new(checker->arena, kind, origin);
    code->binary.left = left;
    code->binary.right = right;
    return code_finish(code);
}

Code *make_branch(Checker *checker, CodeKind kind, const Node *origin, Code *test, Code *then,
                  Code *otherwise) {
    Code *code = code_new(checker->arena, kind, origin);
    code->branch.test = test;
    code->branch.then = then;
    code->branch.otherwise = otherwise;
    return code_finish(code);
}

Code *make_assign(Checker *checker, const Node *origin, Code *target, Code *value) {
    Code *code = code_new(checker->arena, CODE_ASSIGN, origin);
    code->assign.target = target;
    code->assign.value = value;
    return code_finish(code);
}

Code *make_zeroing(Checker *checker, const Node *origin, Variable *variable) {
    return make_assign(checker, origin, make_variable(checker, origin, variable),
                       make_number(checker, origin, 0));
}

Code *make_call(Checker *checker, const Node *origin, Function *function, CodeList *arguments) {
    Code *code = code_new(checker->arena, CODE_CALL, origin);
    code->call.function = function;
    code->call.arguments = arguments;
    function->is_called = true;
    return code_finish(code);
}

Code *make_print(Checker *checker, const Node *origin, const Format *format, CodeList *arguments) {
    Code *code = code_new(checker->arena, CODE_PRINT, origin);
    code->call.format = format;
    code->call.arguments = arguments;
    return code_finish(code);
}

Code *make_command(Checker *checker, CodeKind kind, const Node *origin, Code *operand) {
    Code *code = code_new(checker->arena, kind, origin);
    code->operand = operand;
    return code_finish(code);
}

CodeList *make_list_of(Checker *checker, Code *item) {
    CodeList *list = code_list_new(checker->arena, item ? 1 : 0);
    if (item)
        list->items[list->count++] = item;
    return list;
}

void make_append(CodeList *list, Code *item) {
    if (item->kind != CODE_BLOCK || item->items->count > 0)
        list->items[list->count++] = item;
}

Code *make_block(Checker *checker, const Node *origin, CodeList *items) {
    if (items->count == 1)
        return items->items[0];
    Code *code = code_new(checker->arena, CODE_BLOCK, origin);
    code->items = items;
    return code_finish(code);
}

Code *make_both(Checker *checker, const Node *origin, Code *first, Code *second) {
    CodeList *items = code_list_new(checker->arena, 2);
    make_append(items, first);
    make_append(items, second);
    return make_block(checker, origin, items);
}

Code *make_nothing(Checker *checker, const Node *origin) {
    return make_block(checker, origin, make_list_of(checker, NULL));
}
