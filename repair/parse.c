#include "repair/parse.h"

#include "front/generated.h"

Verdict generated_parse(Tree *tree, Diagnostics *diagnostics) {
    Verdict verdict = parser_run(tree);
    if (verdict.accepted)
        return verdict;
    if (tree->too_deep)
        fault_report_too_deep(diagnostics, tree);
    else
        diagnose(diagnostics, SEVERITY_ERROR, verdict.offending, "syntax error");
    tree_clear(tree);
    return verdict;
}
