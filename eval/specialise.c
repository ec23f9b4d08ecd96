/* Gives each node its function, so that the evaluator never has to ask what kind a node is. */
#include "eval/specialise.h"

#include "eval/evaluate.h"

static void specialise(Code *code, void *program) {
    if (!code || code->run)
        return;
    code->run = evaluator_for(code->kind, program_is_real(program));
    code_visit_children(code, specialise, program);
}

void specialise_program(Program *program) {
    specialise(program->start, program);
    for (size_t i = 0; i < program->functions.count; i++)
        specialise(program->functions.items[i]->body, program);
}
