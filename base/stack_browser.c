/* The deep stack under Emscripten, in place of stack.c. WebAssembly has two stacks. Variables whose
 * address is taken lie on one in memory, which the linker has made deep already. The calls lie on
 * the browser's own, which a program can neither size nor see, so limits.h is stricter here. */
#include "base/stack.h"

#include <emscripten/stack.h>

int stack_run_deep(int (*work)(void *context), void *context) {
    return work(context);
}

/* A quarter is left over for evaluating one tree of the greatest height. */
uintptr_t stack_floor(void) {
    uintptr_t lowest = emscripten_stack_get_end();
    return lowest + (emscripten_stack_get_base() - lowest) / 4;
}
