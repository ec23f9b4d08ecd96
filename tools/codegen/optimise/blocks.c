/* Cuts a routine into basic blocks. */
#include "tools/codegen/optimise/blocks.h"

#include <stdlib.h>

#include "base/memory.h"

static bool ends_block(const Instruction *instruction) {
    return OPCODES[instruction->opcode].ends_path || instruction_target_count(instruction) > 0;
}

Blocks blocks_find(const Routine *routine) {
    Blocks blocks = {.of_label = memory_allocate(routine->label_count + 1, sizeof(size_t))};
    for (size_t i = 0; i < routine->instructions.count; i++) {
        Instruction *instruction = &routine->instructions.items[i];
        bool is_label = instruction->opcode == STACK_LABEL;
        if (i == 0 || is_label || ends_block(instruction - 1))
            VECTOR_PUSH(&blocks.list, (Block){.first = instruction});
        blocks.list.items[blocks.list.count - 1].last = instruction;
        if (is_label)
            blocks.of_label[instruction->label] = blocks.list.count - 1;
    }
    return blocks;
}

void blocks_free(Blocks *blocks) {
    free(blocks->list.items);
    free(blocks->of_label);
}

uint32_t block_successor_count(const Blocks *blocks, size_t block) {
    const Instruction *last = blocks->list.items[block].last;
    bool falls_through = !OPCODES[last->opcode].ends_path && block + 1 < blocks->list.count;
    return instruction_target_count(last) + falls_through;
}

size_t block_successor(const Blocks *blocks, size_t block, uint32_t which) {
    const Instruction *last = blocks->list.items[block].last;
    if (which < instruction_target_count(last))
        return blocks->of_label[instruction_target(last, which)];
    return block + 1;
}
