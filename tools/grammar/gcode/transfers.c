/* Works out which variables are copied and kept at each use of a symbol. */
#include "tools/grammar/gcode/transfers.h"

#include <string.h>

static void add_variables(VariableNames *variables, GrammarAttributes attributes) {
    for (int i = 0; i < attributes.count; i++) {
        const char *name = attributes.items[i].name;
        size_t known = 0;
        while (known < variables->count && strcmp(variables->items[known], name) != 0)
            known++;
        if (known == variables->count)
            VECTOR_PUSH(variables, name);
    }
}

static void collect_variables(VariableNames *variables, const Ebnf *ebnf) {
    add_variables(variables, ebnf->attributes);
    for (const Ebnf *child = ebnf->first; child; child = child->next)
        collect_variables(variables, child);
}

VariableNames transfers_variables(const Grammar *grammar, int nonterminal) {
    const GrammarSymbol *symbol = grammar_symbol(grammar, nonterminal);
    VariableNames variables = {0};
    add_variables(&variables, symbol->attributes);
    collect_variables(&variables, symbol->body);
    return variables;
}

static bool is_output(GrammarAttributes attributes, const char *name) {
    for (int i = 0; i < attributes.count; i++)
        if (attributes.items[i].out && strcmp(attributes.items[i].name, name) == 0)
            return true;
    return false;
}

int transfers_add(Gcode *gcode, const Ebnf *use, const VariableNames *variables) {
    const GrammarSymbol *symbol = grammar_symbol(gcode->bnf->grammar, use->symbol);
    GcodeTransfer transfer = {.symbol = use->symbol,
                              .span = use->span,
                              .actual = use->attributes,
                              .formal = symbol->attributes};
    if (symbol->kind == GRAMMAR_NONTERMINAL && variables->count > 0) {
        const char **kept = arena_allocate(&gcode->arena, variables->count * sizeof *kept);
        for (size_t i = 0; i < variables->count; i++)
            if (!is_output(use->attributes, variables->items[i]))
                kept[transfer.kept_count++] = variables->items[i];
        transfer.kept = kept;
    }
    if (transfer.actual.count == 0 && transfer.kept_count == 0)
        return GCODE_NONE;
    VECTOR_PUSH(&gcode->transfers, transfer);
    return (int)gcode->transfers.count - 1;
}
