/* Writes a grammar's symbols, expressions and productions as text. */
#include <stdlib.h>

#include "base/memory.h"
#include "tools/grammar/bnf.h"

static void write_quoted(FILE *out, const char *name) {
    static const char SPECIAL[] = "\"\\\n\r\t", LETTERS[] = "\"\\nrt";
    fputc('"', out);
    for (; *name; name++) {
        const char *special = strchr(SPECIAL, *name);
        if (special)
            fputc('\\', out);
        fputc(special ? LETTERS[special - SPECIAL] : *name, out);
    }
    fputc('"', out);
}

static void write_symbol(FILE *out, const Grammar *grammar, int number) {
    const GrammarSymbol *symbol = grammar_symbol(grammar, number);
    if (symbol->quoted)
        write_quoted(out, symbol->name);
    else
        fprintf(out, strchr(symbol->name, ' ') ? "<%s>" : "%s", symbol->name);
}

char *grammar_symbol_text(const Grammar *grammar, int symbol) {
    char *text;
    size_t length;
    FILE *out = memory_stream(&text, &length);
    write_symbol(out, grammar, symbol);
    memory_stream_close(out);
    return text;
}

static void write_ebnf(FILE *out, const Grammar *grammar, const Ebnf *ebnf);

static void write_between(FILE *out, const Grammar *grammar, const Ebnf *ebnf, const char *pair) {
    fputc(pair[0], out);
    write_ebnf(out, grammar, ebnf);
    fputc(pair[1], out);
}

static void write_part(FILE *out, const Grammar *grammar, const Ebnf *part) {
    if (part->kind == EBNF_CHOICE)
        write_between(out, grammar, part, "()");
    else
        write_ebnf(out, grammar, part);
}

static void write_sequence(FILE *out, const Grammar *grammar, const Ebnf *sequence) {
    bool written = false;
    for (const Ebnf *child = sequence->first; child; child = child->next) {
        if (child->kind == EBNF_ACTION || child->kind == EBNF_RESOLVER || child->kind == EBNF_EMPTY)
            continue;
        fputs(written ? " " : "", out);
        write_part(out, grammar, child);
        written = true;
    }
    fputs(written ? "" : "ε", out);
}

static void write_ebnf(FILE *out, const Grammar *grammar, const Ebnf *ebnf) {
    switch (ebnf->kind) {
    case EBNF_EMPTY:
    case EBNF_ACTION:
    case EBNF_RESOLVER:
        fputs("ε", out);
        break;
    case EBNF_SYMBOL:
        write_symbol(out, grammar, ebnf->symbol);
        break;
    case EBNF_ANY:
        fputs(grammar->notation == NOTATION_COCO ? "ANY" : "any", out);
        break;
    case EBNF_SEQUENCE:
        write_sequence(out, grammar, ebnf);
        break;
    case EBNF_CHOICE:
        for (const Ebnf *child = ebnf->first; child; child = child->next) {
            write_part(out, grammar, child);
            fputs(child->next ? " | " : "", out);
        }
        break;
    case EBNF_OPTION:
    case EBNF_REPETITION:
        write_between(out, grammar, ebnf->first, ebnf->kind == EBNF_OPTION ? "[]" : "{}");
        break;
    }
}

char *ebnf_text(const Grammar *grammar, const Ebnf *ebnf) {
    char *text;
    size_t length;
    FILE *out = memory_stream(&text, &length);
    write_ebnf(out, grammar, ebnf);
    memory_stream_close(out);
    return text;
}

char *bnf_symbol_text(const Bnf *bnf, int symbol) {
    if (!bnf_is_helper(bnf, symbol))
        return grammar_symbol_text(bnf->grammar, symbol);
    const char *name = bnf->symbols[symbol].name;
    return memory_format(strchr(name, ' ') ? "<%s>" : "%s", name);
}

static void write_bnf_symbol(FILE *out, const Bnf *bnf, int symbol) {
    char *text = bnf_symbol_text(bnf, symbol);
    fputs(text, out);
    free(text);
}

char *bnf_production_text(const Bnf *bnf, int production) {
    const BnfProduction *written = &bnf->productions[production];
    char *text;
    size_t length;
    FILE *out = memory_stream(&text, &length);
    write_bnf_symbol(out, bnf, written->left);
    fputs(written->length > 0 ? " ->" : " -> ε", out);
    for (int i = 0; i < written->length; i++) {
        fputc(' ', out);
        write_bnf_symbol(out, bnf, written->right[i]);
    }
    memory_stream_close(out);
    return text;
}
