/* Numbers the variables of a routine. */
#include "tools/codegen/optimise/variables.h"

#include <stdlib.h>

#include "base/memory.h"

Variables variables_new(const StackCode *code) {
    size_t most_locals = 0;
    for (size_t i = 0; i < code->routines.count; i++)
        if (code->routines.items[i].locals.count > most_locals)
            most_locals = code->routines.items[i].locals.count;
    return (Variables){
        .global_count = code->globals.count,
        .numbers = memory_allocate(code->globals.count + most_locals + 1, sizeof(uint32_t)),
    };
}

void variables_free(Variables *variables) {
    free(variables->slots.items);
    free(variables->numbers);
}

static uint32_t *entry_of(const Variables *variables, Slot slot) {
    return &variables->numbers[slot.number + (slot.is_global ? 0 : variables->global_count)];
}

static bool loads_or_stores(const Instruction *instruction) {
    return instruction->opcode == STACK_LOAD || instruction->opcode == STACK_STORE;
}

void variables_number(Variables *variables, const StackCode *code, const Routine *routine) {
    while (variables->slots.count > 0)
        *entry_of(variables, variables->slots.items[--variables->slots.count]) = 0;

    for (size_t i = 0; i < routine->instructions.count; i++) {
        const Instruction *instruction = &routine->instructions.items[i];
        if (!loads_or_stores(instruction))
            continue;
        uint32_t *entry = entry_of(variables, instruction->slot);
        if (*entry == 0 && !slot_variable(code, routine, instruction->slot)->is_array) {
            VECTOR_PUSH(&variables->slots, instruction->slot);
            *entry = (uint32_t)variables->slots.count;
        }
    }
}

uint32_t variables_find(const Variables *variables, const Instruction *instruction) {
    uint32_t entry = loads_or_stores(instruction) ? *entry_of(variables, instruction->slot) : 0;
    return entry == 0 ? NO_VARIABLE : entry - 1;
}
