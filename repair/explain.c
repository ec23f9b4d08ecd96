/* Tells a missing ';' or closing bracket from any other error, by putting it in and parsing on. */
#include "repair/explain.h"

enum {
    /* The tokens that must fit after a guess for it to be believed. A closer needs more, since the
     * `b, c` of `f(a b, c)` would fit after one. */
    PROOF_OF_SEMICOLON = 2,
    PROOF_OF_CLOSER = 8,

    /* The closers that may be missing in a row. */
    MOST_CLOSERS = 8,
};

static bool at_end(Window *window) {
    return window_token(window, 0).kind == SYMBOL_END;
}

static Stack *insert(Window *window, Stack *stack, const char *token) {
    return stack_feed(&window->pool, stack, symbol_named(token),
                      window_token(window, 0).span.start);
}

/* Tells whether `proof` tokens fit after `stack`. The test ends early with a ';' or before an
 * invalid token, since what comes then may be another mistake. */
static bool parses_on(Window *window, Stack *stack, int proof) {
    int semicolon = symbol_named(";"), length = 1;
    while (length < proof && window_token(window, length - 1).kind != semicolon &&
           window_token(window, length).kind != SYMBOL_INVALID)
        length++;
    return window_try(window, stack, 0, length) == length;
}

static bool statement_can_start(Window *window, const Vocabulary *vocabulary, Stack *stack) {
    SymbolSet accepted = symbols_accepted(&window->pool, stack);
    return expects_statement(vocabulary, &accepted);
}

static bool report_semicolon(Window *window, const Vocabulary *vocabulary, ErrorSite site,
                             Diagnostics *diagnostics) {
    Stack *mended = insert(window, window_stack(window, 0), ";");
    bool missing = mended && parses_on(window, mended, PROOF_OF_SEMICOLON);
    if (missing)
        syntax_error_missing_semicolon(diagnostics, site,
                                       statement_can_start(window, vocabulary, mended));
    stack_release(&window->pool, mended);
    return missing;
}

/* Returns the bracket whose closer fits after `stack`, or NULL. */
static const Bracket *closable(Window *window, Stack *stack) {
    for (int i = 0; i < BRACKET_COUNT; i++)
        if (stack_accepts(&window->pool, stack, symbol_named(BRACKETS[i].closer)))
            return &BRACKETS[i];
    return NULL;
}

/* Tells whether the text parses on after at most `most` closers, and perhaps a ';'. */
static bool closers_mend(Window *window, Stack *stack, int most) {
    const Bracket *bracket = most > 0 ? closable(window, stack) : NULL;
    if (!bracket)
        return false;
    Stack *closed = insert(window, stack, bracket->closer);
    Stack *ended = insert(window, closed, ";");
    bool mends = parses_on(window, closed, PROOF_OF_CLOSER) ||
                 (ended && parses_on(window, ended, PROOF_OF_CLOSER)) ||
                 closers_mend(window, closed, most - 1);
    stack_release(&window->pool, ended);
    stack_release(&window->pool, closed);
    return mends;
}

static const Stack *find_open(const Stack *stack, const Bracket *bracket) {
    return stack_find_open(stack, symbol_named(bracket->opener), symbol_named(bracket->closer));
}

static bool report_closer(Window *window, ErrorSite site, Diagnostics *diagnostics) {
    Stack *stack = window_stack(window, 0);
    const Bracket *bracket = closable(window, stack);
    const Stack *opener = bracket ? find_open(stack, bracket) : NULL;
    if (!opener || !(at_end(window) || closers_mend(window, stack, MOST_CLOSERS)))
        return false;
    syntax_error_missing_closer(diagnostics, site, bracket, opener->offset);
    return true;
}

static void hint_if_unopened(Window *window, Diagnostics *diagnostics) {
    for (int i = 0; i < BRACKET_COUNT; i++)
        if (window_token(window, 0).kind == symbol_named(BRACKETS[i].closer) &&
            !find_open(window_stack(window, 0), &BRACKETS[i]))
            syntax_error_hint_unopened(diagnostics, &BRACKETS[i]);
}

void explain_error(Window *window, const Vocabulary *vocabulary, Diagnostics *diagnostics) {
    Language language = window->scratch.language;
    Token found = window_token(window, 0);
    if (found.kind == SYMBOL_INVALID) {
        fault_report(diagnostics, language, found.fault, found.span);
        return;
    }
    ErrorSite site = {
        .before = window_token(window, -1).span,
        .found = found.span,
        .after = window_token(window, 1).span,
        .second_in_statement = statement_can_start(window, vocabulary, window_stack(window, -1)),
    };
    if (syntax_error_foreign(diagnostics, language, site))
        return;

    /* Where a statement can start, a ';' would only be an empty one. */
    SymbolSet accepted = symbols_accepted(&window->pool, window_stack(window, 0));
    if (!expects_statement(vocabulary, &accepted) &&
        report_semicolon(window, vocabulary, site, diagnostics))
        return;
    if (report_closer(window, site, diagnostics))
        return;
    Expected expected = expected_from(vocabulary, &accepted, found.kind);
    syntax_error_unexpected(diagnostics, site, &expected);
    hint_if_unopened(window, diagnostics);
}
