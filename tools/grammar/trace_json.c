/* Writes the steps of a parse as JSON, one on a line. */
#include "base/escape.h"
#include "tools/grammar/trace_view.h"

static const char *const ACTIONS[] = {
    [STEP_SHIFT] = "shift",   [STEP_REDUCE] = "reduce", [STEP_EXPAND] = "expand",
    [STEP_MATCH] = "match",   [STEP_ACCEPT] = "accept", [STEP_ERROR] = "error",
    [STEP_DELETE] = "delete", [STEP_INSERT] = "insert", [STEP_POP] = "pop",
};

/* Writes `string` after `prefix`, and frees it. For NULL it writes nothing. */
static void write_string(FILE *out, const char *prefix, char *string) {
    if (!string)
        return;
    fputs(prefix, out);
    escape_json(out, text_of(string));
    free(string);
}

static void write_lookahead(FILE *out, const Trace *trace, const Step *step) {
    StepToken token = step_token(trace->steps, step);
    Place place = source_place(trace->steps->source, token.span.start);
    write_string(out, ", \"lookahead\": {\"symbol\": ",
                 automaton_symbol_text(trace->automaton, token.symbol));
    fputs(", \"text\": ", out);
    /* Many steps can share a token, so a long one is given only by the step that takes it. */
    Text text = source_text(trace->steps->source, token.span);
    bool waits = step->kind == STEP_REDUCE || step->kind == STEP_EXPAND || step->kind == STEP_POP;
    if (waits && text.length > QUOTED_BYTES)
        fputs("null", out);
    else
        escape_json(out, text);
    fprintf(out, ", \"line\": %u, \"column\": %u, \"read\": %s}", (unsigned)place.line,
            (unsigned)place.column, step->unread || step->ahead ? "false" : "true");
}

static void write_rule(FILE *out, const Automaton *automaton, int number) {
    const LrRule *rule = &automaton->rules[number];
    fprintf(out, ", \"rule\": {\"number\": %d, \"line\": %d, \"length\": %d", number, rule->line,
            rule->length);
    write_string(out, ", \"left\": ", automaton_symbol_text(automaton, rule->left));
    write_string(out, ", \"text\": ", automaton_rule_text(automaton, number));
    fputc('}', out);
}

static void write_items(FILE *out, const Automaton *automaton, int state) {
    LrItems items = automaton_closure(automaton, state);
    fputs(", \"items\": [", out);
    for (size_t i = 0; i < items.count; i++)
        write_string(out, i > 0 ? ", " : "", automaton_item_text(automaton, items.items[i]));
    fputc(']', out);
    free(items.items);
}

static void write_step(FILE *out, const Trace *trace, const Step *step) {
    fprintf(out, "{\"action\": \"%s\"", ACTIONS[step->kind]);
    if (step->state != STEP_NO_STATE)
        fprintf(out, ", \"state\": %d", step->state);
    if (step->kind == STEP_SHIFT || step->kind == STEP_REDUCE)
        fprintf(out, ", \"target\": %d", step->target);
    write_lookahead(out, trace, step);
    if (step->kind == STEP_REDUCE || step->kind == STEP_EXPAND)
        write_rule(out, trace->automaton, step->rule);
    write_string(out, ", \"reason\": ", trace_reason(trace, step));
    write_string(out, ", \"built\": ", trace_note(trace, step));
    if (trace->items && step->state != STEP_NO_STATE)
        write_items(out, trace->automaton, step->state);
    fputc('}', out);
}

void trace_write_json(FILE *out, const Trace *trace) {
    fputc('[', out);
    for (size_t i = 0; i < trace->steps->list.count && !ferror(out); i++) {
        fputs(i > 0 ? ",\n  " : "\n  ", out);
        write_step(out, trace, &trace->steps->list.items[i]);
    }
    fputs("\n]\n", out);
}
