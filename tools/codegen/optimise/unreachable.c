/* Code that no run can reach: instructions, labels and whole functions. */
#include <stdlib.h>

#include "base/memory.h"
#include "tools/codegen/optimise/passes.h"

bool remove_unreachable(Routine *routine) {
    Instructions *list = &routine->instructions;
    int32_t *heights = routine_heights(routine, NULL);
    bool *is_target = memory_allocate(routine->label_count + 1, sizeof *is_target);
    for (size_t i = 0; i < list->count; i++)
        if (heights[i] != HEIGHT_UNREACHED)
            for (uint32_t k = 0; k < instruction_target_count(&list->items[i]); k++)
                is_target[instruction_target(&list->items[i], k)] = true;

    size_t before = list->count;
    list->count = 0;
    for (size_t i = 0; i < before; i++) {
        Instruction next = list->items[i];
        if (next.opcode == STACK_LABEL ? is_target[next.label] : heights[i] != HEIGHT_UNREACHED)
            list->items[list->count++] = next;
    }
    free(is_target);
    free(heights);
    return list->count != before;
}

static bool names_routine(const Instruction *instruction) {
    return instruction->opcode == STACK_CALL || instruction->opcode == STACK_CHECK_DEPTH;
}

/* Returns a new array that tells, for each routine, whether the top level leads to it. */
static bool *find_called(const StackCode *code) {
    bool *is_called = memory_allocate(code->routines.count, sizeof *is_called);
    VECTOR(uint32_t) pending = {0};
    is_called[0] = true;
    VECTOR_PUSH(&pending, 0);
    while (pending.count > 0) {
        Instructions list = code->routines.items[pending.items[--pending.count]].instructions;
        for (size_t i = 0; i < list.count; i++) {
            if (names_routine(&list.items[i]) && !is_called[list.items[i].routine]) {
                is_called[list.items[i].routine] = true;
                VECTOR_PUSH(&pending, list.items[i].routine);
            }
        }
    }
    free(pending.items);
    return is_called;
}

void remove_uncalled_routines(StackCode *code) {
    bool *is_called = find_called(code);
    uint32_t *new_index = memory_allocate(code->routines.count, sizeof *new_index);
    uint32_t kept = 0;
    for (size_t i = 0; i < code->routines.count; i++) {
        new_index[i] = kept;
        if (is_called[i])
            code->routines.items[kept++] = code->routines.items[i];
        else
            free(code->routines.items[i].instructions.items);
    }
    code->routines.count = kept;

    for (size_t i = 0; i < kept; i++) {
        Instructions list = code->routines.items[i].instructions;
        for (size_t k = 0; k < list.count; k++)
            if (names_routine(&list.items[k]))
                list.items[k].routine = new_index[list.items[k].routine];
    }
    free(new_index);
    free(is_called);
}
