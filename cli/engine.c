/* --engine. */
#include "cli/engine.h"

#include "cli/options.h"

enum { ENGINE_TREE, ENGINE_PLAIN };

static const Choice ENGINES[] = {
    [ENGINE_TREE] = {"tree", "the tree walk, with fused nodes (the default)"},
    [ENGINE_PLAIN] = {"plain", "the tree walk, with one node a construct"},
    {0},
};

const Option OPTION_ENGINE = {
    .name = "engine", .value = "NAME", .summary = "what runs a program", .choices = ENGINES};

RunResult engine_run(const Arguments *arguments, Program *program, RunOptions options,
                     Diagnostics *diagnostics) {
    options.plain = arguments_choice(arguments, &OPTION_ENGINE) == ENGINE_PLAIN;
    return run_program(program, options, diagnostics);
}
