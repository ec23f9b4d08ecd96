/* Variables: making them, finding them, and advice on how they are used. */
#include <math.h>

#include "eval/builtin.h"
#include "eval/checks/checker.h"

Variable *variable_new(Checker *checker, const Node *name, Function *owner) {
    Variable *variable = arena_allocate(checker->arena, sizeof *variable);
    *variable = (Variable){.name = name->name, .name_node = name, .owner = owner};
    VECTOR_PUSH(&checker->program->variables, variable);
    return variable;
}

Variable *variable_declare(Checker *checker, const Node *name) {
    Variable *variable = variable_new(checker, name, checker->function);
    if (scope_has(checker, name)) {
        scope_report_twice(checker, name, scope_find(checker, name).declared);
        if (scope_find(checker, name).kind == BOUND_FUNCTION)
            return variable;
    }
    scope_bind(checker, name, (Binding){.kind = BOUND_VARIABLE, .variable = variable});
    return variable;
}

/* In slp and calc, naming a variable makes it. */
static Variable *implicit_global(Checker *checker, const Node *name) {
    Variable *variable = variable_new(checker, name, NULL);
    variable->is_implicit = true;
    scope_bind_global(checker, name, (Binding){.kind = BOUND_VARIABLE, .variable = variable});
    if (checker->language == LANGUAGE_CALC && text_is(tree_text(checker->tree, name), "pi")) {
        variable->is_set = true;
        checker->set_pi = make_assign(checker, name, make_variable(checker, name, variable),
                                      make_constant(checker, name, (Value){.real = M_PI}));
    }
    return variable;
}

Variable *variable_find(Checker *checker, const Node *name) {
    Binding binding = scope_find(checker, name);
    if (binding.kind == BOUND_VARIABLE) {
        binding.variable->is_used_early |= binding.is_hoisted;
        return binding.variable;
    }
    bool needs_declaring = checker->language == LANGUAGE_MC || checker->language == LANGUAGE_TEENY;
    if (binding.kind == BOUND_NOTHING && !needs_declaring)
        return implicit_global(checker, name);

    if (binding.kind == BOUND_CONSTANT)
        ERROR_AT(checker, name, "%s is a constant, not a variable", QUOTE(checker, name));
    else if (binding.kind == BOUND_FUNCTION ||
             builtin_find(checker->language, tree_text(checker->tree, name)))
        ERROR_AT(checker, name, "%s is a %s, not a variable", QUOTE(checker, name),
                 function_word(checker));
    else
        scope_report_unknown(checker, name, false);
    return NULL;
}

bool names_array(const Checker *checker, const Node *node) {
    if (node->kind != NODE_NAME)
        return false;
    Binding binding = scope_find(checker, node);
    return binding.kind == BOUND_VARIABLE && binding.variable->is_array;
}

void variable_note_read(Checker *checker, Variable *variable, const Node *name) {
    if (!variable->is_read)
        variable->first_read = name->span;
    variable->is_read = true;
    if (variable == checker->initialising)
        checker->reads_itself = true;
}

static void advise(Checker *checker, const Variable *variable) {
    if (variable->is_read && !variable->is_set) {
        diagnose(checker->diagnostics, SEVERITY_WARNING, variable->first_read,
                 "%s is read but never set, so %s 0", QUOTE(checker, variable->name_node),
                 variable->is_array ? "its elements are" : "it is");
        if (variable->is_implicit)
            scope_suggest(checker, variable->name, false);
    } else if (!variable->is_read && !variable->is_parameter && !checker->program->interactive) {
        diagnose(checker->diagnostics, SEVERITY_NOTE, variable->name_node->span, "%s is never read",
                 QUOTE(checker, variable->name_node));
    }
}

void variables_advise(Checker *checker, size_t first) {
    for (size_t i = first; i < checker->program->variables.count; i++)
        advise(checker, checker->program->variables.items[i]);
}
