/* Runs the parser, and only if it fails goes over the text again to say why. */
#include "repair/parse.h"

#include "repair/explain.h"

static void report_syntax_error(const Tree *tree, Diagnostics *diagnostics) {
    Vocabulary vocabulary = vocabulary_of(tree->language);
    Window window;
    window_open(&window, tree->language, tree->source, tree->names);
    if (!window_run(&window))
        explain_error(&window, &vocabulary, diagnostics);
    window_close(&window);
}

Verdict generated_parse(Tree *tree, Diagnostics *diagnostics) {
    Verdict verdict = parser_run(tree);
    if (verdict.accepted)
        return verdict;
    bool too_deep = tree->too_deep;
    if (too_deep)
        fault_report_too_deep(diagnostics, tree);
    tree_clear(tree);
    if (!too_deep)
        report_syntax_error(tree, diagnostics);
    return verdict;
}
