/* An LR parser on bison's tables. Its stack is a linked list whose entries outlive a pop, so after
 * an error it can go back and try every other token. */
#include "base/memory.h"
#include "tools/grammar/parse/parse.h"

typedef struct {
    int state;
    uint32_t below, depth;
    uint32_t round; /* the last in which a reduction uncovered this entry */
    int uncovered;  /* how often that happened in that round */
} Entry;

typedef struct {
    const Automaton *automaton;
    VECTOR(Entry) entries;
    uint32_t top;
    uint32_t round; /* one for each token that is offered */
    Steps *steps;   /* NULL while tokens are only tried */
} Parser;

typedef enum { OUTCOME_SHIFTED, OUTCOME_REFUSED, OUTCOME_ENDLESS } Outcome;

static Entry *top(const Parser *parser) {
    return &parser->entries.items[parser->top];
}

static void push(Parser *parser, int state) {
    Entry entry = {.state = state, .below = parser->top, .depth = top(parser)->depth + 1};
    parser->top = (uint32_t)parser->entries.count;
    VECTOR_PUSH(&parser->entries, entry);
}

static void record(Parser *parser, Step step) {
    if (parser->steps)
        VECTOR_PUSH(&parser->steps->list, step);
}

/* Returns false if the entry that it uncovers must have had the same symbol on it before, with the
 * same token ahead. Then the parser is going round a cycle of the grammar. */
static bool reduce(Parser *parser, int rule_number) {
    const LrRule *rule = &parser->automaton->rules[rule_number];
    for (int i = 0; i < rule->length; i++)
        parser->top = top(parser)->below;
    Entry *base = top(parser);
    base->uncovered = base->round == parser->round ? base->uncovered + 1 : 1;
    base->round = parser->round;
    bool is_new = base->uncovered <= parser->automaton->states[base->state].action_count;
    push(parser, automaton_goto(parser->automaton, base->state, rule->left));
    return is_new;
}

/* Reduces until the token can be shifted. If empty rules pile up more entries than there are
 * states, one state has led to itself, and would for ever. */
static Outcome offer(Parser *parser, int symbol, uint32_t token) {
    const Automaton *automaton = parser->automaton;
    uint32_t deepest = top(parser)->depth + (uint32_t)automaton->state_count;
    parser->round++;
    for (;;) {
        Step step = {.state = top(parser)->state, .token = token};
        LrAction action = automaton_action(automaton, step.state, symbol);
        if (action.kind == LR_SHIFT) {
            push(parser, action.target);
            step.kind = STEP_SHIFT;
            step.target = action.target;
            if (symbol != LR_END_TOKEN)
                record(parser, step);
            return OUTCOME_SHIFTED;
        }
        if (action.kind != LR_REDUCE)
            return OUTCOME_REFUSED;
        bool is_new = reduce(parser, action.target);
        step.kind = STEP_REDUCE;
        step.rule = action.target;
        step.target = top(parser)->state;
        record(parser, step);
        if (!is_new || top(parser)->depth > deepest)
            return OUTCOME_ENDLESS;
    }
}

/* Tries each terminal on the stack that `found` met, before any reduction by default. */
static void report_refused(TextParse *parse, Parser *parser, uint32_t stack, StepToken found) {
    VECTOR(int) expected = {0};
    size_t entry_count = parser->entries.count;
    parser->steps = NULL;
    for (int symbol = 0; symbol < parser->automaton->token_count; symbol++) {
        parser->top = stack;
        parser->entries.count = entry_count;
        if (symbol != LR_ERROR_TOKEN && parse->grammar_symbols[symbol] != GRAMMAR_NONE &&
            offer(parser, symbol, 0) == OUTCOME_SHIFTED)
            VECTOR_PUSH(&expected, symbol);
    }
    text_parse_error(parse, found, expected.items, expected.count);
    free(expected.items);
}

static void report_endless(TextParse *parse, int rule, StepToken found) {
    char *text = automaton_rule_text(parse->automaton, rule);
    diagnose(parse->diagnostics, SEVERITY_ERROR, found.span,
             "here the parser would reduce by %s for ever, and never take another token", text);
    diagnose_hint(parse->diagnostics, "'calf grammar check' shows the cycle or the conflict");
    free(text);
}

static bool run(TextParse *parse, Parser *parser) {
    Steps *steps = &parse->steps;
    for (uint32_t i = 0; i < steps->tokens.count; i++) {
        StepToken token = steps->tokens.items[i];
        uint32_t stack = parser->top;
        Outcome outcome = offer(parser, token.symbol, i);
        if (outcome == OUTCOME_SHIFTED)
            continue;
        if (outcome == OUTCOME_ENDLESS)
            report_endless(parse, steps->list.items[steps->list.count - 1].rule, token);
        record(parser, (Step){.kind = STEP_ERROR, .state = top(parser)->state, .token = i});
        if (outcome == OUTCOME_REFUSED)
            report_refused(parse, parser, stack, token);
        return false;
    }
    record(parser, (Step){.kind = STEP_ACCEPT,
                          .state = top(parser)->state,
                          .token = (uint32_t)steps->tokens.count - 1});
    return true;
}

static void renumber(TextParse *parse, const int *lr_symbols) {
    int count = parse->automaton->symbol_count;
    parse->grammar_symbols = memory_allocate((size_t)count, sizeof *parse->grammar_symbols);
    for (int symbol = 0; symbol < count; symbol++)
        parse->grammar_symbols[symbol] = GRAMMAR_NONE;
    for (int symbol = 0; symbol < grammar_symbol_count(parse->grammar); symbol++)
        if (lr_symbols[symbol] != LR_NONE)
            parse->grammar_symbols[lr_symbols[symbol]] = symbol;
    for (size_t i = 0; i < parse->steps.tokens.count; i++) {
        int *symbol = &parse->steps.tokens.items[i].symbol;
        *symbol = lr_symbols[*symbol] == LR_NONE ? LR_INVALID_TOKEN : lr_symbols[*symbol];
    }
}

bool parse_bottom_up(TextParse *parse, const Automaton *automaton, const int *lr_symbols) {
    parse->automaton = automaton;
    renumber(parse, lr_symbols);
    Parser parser = {.automaton = automaton, .steps = &parse->steps};
    VECTOR_PUSH(&parser.entries, ((Entry){.state = 0}));
    bool accepted = run(parse, &parser);
    free(parser.entries.items);
    return accepted;
}
