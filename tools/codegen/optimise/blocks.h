/* Basic blocks: runs of instructions that are entered only at the first and left only at the last.
 * With the ways from one to another, they are the routine's control-flow graph. */
#ifndef CALF_TOOLS_CODEGEN_OPTIMISE_BLOCKS_H
#define CALF_TOOLS_CODEGEN_OPTIMISE_BLOCKS_H

#include "tools/codegen/stack_code.h"

typedef struct {
    Instruction *first, *last;
} Block;

/* They point into the routine, so they last until an instruction is added or removed. */
typedef struct {
    VECTOR(Block) list; /* in the order of the code; the routine starts at the first */
    size_t *of_label;   /* the block that each label starts */
} Blocks;

Blocks blocks_find(const Routine *routine);
void blocks_free(Blocks *blocks);

/* Returns how many blocks can run straight after this one. */
uint32_t block_successor_count(const Blocks *blocks, size_t block);

/* Returns one of them: first the targets of its jump, then the block that it falls into. */
size_t block_successor(const Blocks *blocks, size_t block, uint32_t which);

#endif
