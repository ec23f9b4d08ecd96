/* Two rings that slide over the text: one of tokens, and one of the stacks before them. */
#include "repair/window.h"

/* Nothing reads the scratch tree, so it is emptied after every so many tokens. */
enum { TOKENS_PER_SCRATCH = 1 << 16 };

void window_open(Window *window, Language language, Source *source, Names *names) {
    *window = (Window){.scratch = tree_new(language, source, names)};
    window->scanner = scanner_open(&window->scratch);
    window->stacks[0] = stack_start(&window->pool);
}

void window_close(Window *window) {
    scanner_close(window->scanner);
    tree_clear(&window->scratch);
    arena_free(&window->pool.arena);
}

Token window_token(Window *window, int distance) {
    size_t number = window->position + (size_t)distance;
    while (window->scanned <= number) {
        window->tokens[window->scanned++ % WINDOW_TOKENS] = scanner_next(window->scanner);
        if (window->scanned % TOKENS_PER_SCRATCH == 0)
            tree_clear(&window->scratch);
    }
    return window->tokens[number % WINDOW_TOKENS];
}

Stack *window_stack(const Window *window, int distance) {
    return window->stacks[(window->position + (size_t)distance) % WINDOW_STACKS];
}

/* Moves to the next token, and takes over the reference to the stack before it. */
static void step(Window *window, Stack *stack) {
    Stack **slot = &window->stacks[++window->position % WINDOW_STACKS];
    stack_release(&window->pool, *slot);
    *slot = stack;
}

bool window_run(Window *window) {
    for (;;) {
        Token token = window_token(window, 0);
        Stack *stack = window_stack(window, 0);
        if (token.kind == SYMBOL_END)
            return stack_accepts(&window->pool, stack, SYMBOL_END);
        Stack *next = stack_feed(&window->pool, stack, token.kind, token.span.start);
        if (!next)
            return false;
        step(window, next);
    }
}

int window_try(Window *window, Stack *stack, int distance, int most) {
    int count = 0;
    stack_retain(stack);
    while (stack && count < most) {
        Token token = window_token(window, distance + count);
        Stack *next = stack_feed(&window->pool, stack, token.kind, token.span.start);
        stack_release(&window->pool, stack);
        stack = next;
        if (stack)
            count = token.kind == SYMBOL_END ? most : count + 1;
    }
    stack_release(&window->pool, stack);
    return count;
}
