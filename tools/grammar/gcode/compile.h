/* Compiles a grammar of any notation to the tables that gcode.h interprets.
 *
 * Symbols keep the grammar's numbers. An instruction's `choice` is a production of the Bnf, so the
 * GCODE_CHOSE events of a parse are its leftmost derivation, but for one kind of step: the `symbol`
 * of a GCODE_ANY is a helper, and the token that it matches tells which production was used. */
#ifndef CALF_TOOLS_GRAMMAR_GCODE_COMPILE_H
#define CALF_TOOLS_GRAMMAR_GCODE_COMPILE_H

#include "tools/grammar/bnf.h"
#include "tools/grammar/gcode/gcode.h"

/* The attributes of one use of a symbol. A terminal gives its value to each of `actual`.
 *
 * Before a call, save the `kept` variables and copy each input from `actual` to `formal`. After it,
 * read each output from `formal`, restore the kept variables, and only then write to `actual`. The
 * two lists may name the same variables in another order, so copy through temporaries. */
typedef struct {
    int symbol;
    Span span;
    GrammarAttributes actual; /* as written at this use */
    GrammarAttributes formal; /* the symbol's own; for a call they pair with `actual` by position */
    const char *const *kept;  /* no name comes twice */
    int kept_count;
} GcodeTransfer;

typedef struct {
    GcodeProgram program;            /* a name is the alias, else the symbol as a rule shows it */
    VECTOR(GcodeTransfer) transfers; /* by an instruction's `transfer`; only Cocol has any */
    VECTOR(GrammarCode) actions;     /* by the `target` of a GCODE_ACTION; likewise */
    int set_count;                   /* of the program; at least 1 */
    const Bnf *bnf;                  /* not owned */
    Arena arena;
} Gcode;

/* Returns the code for productions in the style BNF_TOP_DOWN, which must outlive it. In a conflict
 * the first choice wins. Returns NULL after reporting why the grammar cannot be run: it would
 * loop, or a nonterminal has no rule. */
Gcode *gcode_compile(const Bnf *bnf, Diagnostics *diagnostics);

/* Frees the code, which may be NULL. */
void gcode_free(Gcode *gcode);

/* Writes a line for each instruction, under the names of the rules (listing.c). */
void gcode_write_listing(FILE *out, const Gcode *gcode);

#endif
