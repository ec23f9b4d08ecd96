/* Each put_ function writes a part of the automaton, and the get_ function after it reads it. */
#include "tools/grammar/automaton_pack.h"

#include <string.h>

#include "base/memory.h"

typedef struct {
    const unsigned char *next;
    Arena *arena;
} Input;

#define NEW_ARRAY(in, Type, count)                                                                 \
    ((Type *)arena_allocate((in)->arena, (size_t)(count) * sizeof(Type)))

/* A number takes seven bits a byte, lowest first; the eighth says that more follow. LR_NONE, the
 * least of all, is written as 0. */
enum { DIGIT_BITS = 7, MORE = 1 << DIGIT_BITS };

static void put(FILE *out, int number) {
    unsigned rest = (unsigned)(number - LR_NONE);
    for (; rest >= MORE; rest /= MORE)
        fputc((int)(rest % MORE + MORE), out);
    fputc((int)rest, out);
}

static int get(Input *in) {
    int number = 0;
    for (int shift = 0;; shift += DIGIT_BITS) {
        int byte = *in->next++;
        number += (byte % MORE) << shift;
        if (byte < MORE)
            return number + LR_NONE;
    }
}

static void put_string(FILE *out, const char *string) {
    fwrite(string, 1, strlen(string) + 1, out);
}

static const char *get_string(Input *in) {
    const char *string = (const char *)in->next;
    in->next += strlen(string) + 1;
    return string;
}

static void put_numbers(FILE *out, const int *numbers, int count) {
    put(out, count);
    for (int i = 0; i < count; i++)
        put(out, numbers[i]);
}

static const int *get_numbers(Input *in, int *count) {
    *count = get(in);
    int *numbers = NEW_ARRAY(in, int, *count);
    for (int i = 0; i < *count; i++)
        numbers[i] = get(in);
    return numbers;
}

static void put_symbol(FILE *out, const LrSymbol *symbol) {
    put_string(out, symbol->name);
    put(out, symbol->terminal);
    put(out, symbol->useless);
    put(out, symbol->precedence);
    put(out, (int)symbol->associativity);
    put(out, symbol->line);
}

static void get_symbol(Input *in, LrSymbol *symbol) {
    symbol->name = get_string(in);
    symbol->terminal = get(in);
    symbol->useless = get(in);
    symbol->precedence = get(in);
    symbol->associativity = (LrAssociativity)get(in);
    symbol->line = get(in);
}

static void put_rule(FILE *out, const LrRule *rule) {
    put(out, rule->left);
    put_numbers(out, rule->right, rule->length);
    put(out, rule->line);
    put(out, rule->precedence_symbol);
    put(out, rule->has_prec);
    put(out, rule->useless);
}

static void get_rule(Input *in, LrRule *rule) {
    rule->left = get(in);
    rule->right = get_numbers(in, &rule->length);
    rule->line = get(in);
    rule->precedence_symbol = get(in);
    rule->has_prec = get(in);
    rule->useless = get(in);
}

static void put_items(FILE *out, const LrItem *items, int count) {
    put(out, count);
    for (int i = 0; i < count; i++) {
        put(out, items[i].rule);
        put(out, items[i].dot);
        put_numbers(out, items[i].lookaheads, items[i].lookahead_count);
    }
}

static const LrItem *get_items(Input *in, int *count) {
    *count = get(in);
    LrItem *items = NEW_ARRAY(in, LrItem, *count);
    for (int i = 0; i < *count; i++) {
        items[i].rule = get(in);
        items[i].dot = get(in);
        items[i].lookaheads = get_numbers(in, &items[i].lookahead_count);
    }
    return items;
}

static void put_actions(FILE *out, const LrAction *actions, int count) {
    put(out, count);
    for (int i = 0; i < count; i++) {
        put(out, (int)actions[i].kind);
        put(out, actions[i].symbol);
        put(out, actions[i].target);
        put(out, actions[i].disabled);
    }
}

static const LrAction *get_actions(Input *in, int *count) {
    *count = get(in);
    LrAction *actions = NEW_ARRAY(in, LrAction, *count);
    for (int i = 0; i < *count; i++) {
        actions[i].kind = (LrActionKind)get(in);
        actions[i].symbol = get(in);
        actions[i].target = get(in);
        actions[i].disabled = get(in);
    }
    return actions;
}

static void put_resolutions(FILE *out, const LrResolution *resolutions, int count) {
    put(out, count);
    for (int i = 0; i < count; i++) {
        put(out, resolutions[i].rule);
        put(out, resolutions[i].token);
        put(out, (int)resolutions[i].outcome);
    }
}

static const LrResolution *get_resolutions(Input *in, int *count) {
    *count = get(in);
    LrResolution *resolutions = NEW_ARRAY(in, LrResolution, *count);
    for (int i = 0; i < *count; i++) {
        resolutions[i].rule = get(in);
        resolutions[i].token = get(in);
        resolutions[i].outcome = (LrActionKind)get(in);
    }
    return resolutions;
}

static void put_state(FILE *out, const LrState *state) {
    put(out, state->symbol);
    put_items(out, state->kernel, state->kernel_count);
    put_items(out, state->empty_items, state->empty_item_count);
    put_actions(out, state->actions, state->action_count);
    put(out, state->default_rule);
    put_resolutions(out, state->resolutions, state->resolution_count);
}

static void get_state(Input *in, LrState *state) {
    state->symbol = get(in);
    state->kernel = get_items(in, &state->kernel_count);
    state->empty_items = get_items(in, &state->empty_item_count);
    state->actions = get_actions(in, &state->action_count);
    state->default_rule = get(in);
    state->resolutions = get_resolutions(in, &state->resolution_count);
}

void automaton_pack(FILE *out, const Automaton *automaton) {
    put_string(out, automaton->file_name);
    put_string(out, automaton->text);
    put(out, automaton->token_count);
    put(out, automaton->used_rule_count);

    put(out, automaton->symbol_count);
    for (int i = 0; i < automaton->symbol_count; i++)
        put_symbol(out, &automaton->symbols[i]);
    put(out, automaton->rule_count);
    for (int i = 0; i < automaton->rule_count; i++)
        put_rule(out, &automaton->rules[i]);
    put(out, automaton->state_count);
    for (int i = 0; i < automaton->state_count; i++)
        put_state(out, &automaton->states[i]);
}

Automaton *automaton_unpack(const unsigned char *bytes) {
    Automaton *automaton = memory_allocate(1, sizeof *automaton);
    Input in = {bytes, &automaton->arena};
    automaton->file_name = get_string(&in);
    automaton->text = get_string(&in);
    automaton->token_count = get(&in);
    automaton->used_rule_count = get(&in);

    automaton->symbol_count = get(&in);
    automaton->symbols = NEW_ARRAY(&in, LrSymbol, automaton->symbol_count);
    for (int i = 0; i < automaton->symbol_count; i++)
        get_symbol(&in, &automaton->symbols[i]);
    automaton->rule_count = get(&in);
    automaton->rules = NEW_ARRAY(&in, LrRule, automaton->rule_count);
    for (int i = 0; i < automaton->rule_count; i++)
        get_rule(&in, &automaton->rules[i]);
    automaton->state_count = get(&in);
    automaton->states = NEW_ARRAY(&in, LrState, automaton->state_count);
    for (int i = 0; i < automaton->state_count; i++)
        get_state(&in, &automaton->states[i]);
    return automaton;
}
