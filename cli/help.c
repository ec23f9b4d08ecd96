/* Lays out --help in two columns, for a terminal of 80. */
#include "cli/help.h"

#include <string.h>

#include "cli/options.h"

enum { LINE_COLUMNS = 79, COMMAND_COLUMN = 12, OPTION_COLUMN = 24, CHOICE_COLUMN = 36, GAP = 2 };

/* Finishes a line of which `column` characters are written: `text` follows from `margin` on, over
 * as many lines as it needs. */
static void write_wrapped(FILE *out, int column, int margin, const char *text) {
    bool line_is_full = column > 0 && column + GAP > margin;
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (line_is_full || (column > margin && column + 1 + length > LINE_COLUMNS)) {
            fputc('\n', out);
            column = 0;
            line_is_full = false;
        }
        int spaces = column > margin ? 1 : margin - column;
        column += fprintf(out, "%*s%.*s", spaces, "", length, text);
        text += length;
        text += strspn(text, " ");
    }
    fputc('\n', out);
}

static void write_commands(FILE *out, const Command *group) {
    fputs("\nCommands:\n", out);
    for (const Command *const *command = group->commands; *command; command++) {
        int column = fprintf(out, "  %s", command_word(*command));
        write_wrapped(out, column, COMMAND_COLUMN, (*command)->summary);
    }
}

static void write_option(FILE *out, const Option *option) {
    int column = option->letter ? fprintf(out, "  -%c, ", option->letter) : fprintf(out, "      ");
    column += fprintf(out, "--%s", option->name);
    if (option->value)
        column += fprintf(out, " %s", option->value);
    write_wrapped(out, column, OPTION_COLUMN, option->summary);
    for (size_t i = 0; option_choice(option, i).name; i++) {
        Choice choice = option_choice(option, i);
        column = fprintf(out, "%*s%s", OPTION_COLUMN + GAP, "", choice.name);
        write_wrapped(out, column, CHOICE_COLUMN, choice.summary);
    }
}

static void write_examples(FILE *out, const Command *command) {
    fputs("\nExamples:\n", out);
    for (const Example *example = command->examples; example->line; example++)
        fprintf(out, "  # %s\n  %s\n", example->summary, example->line);
}

void help_write(FILE *out, const Command *command) {
    fprintf(out, "Usage: %s %s [OPTION...]\n\n", command->name, command->operands);
    write_wrapped(out, 0, 0, command->description);
    if (command_option(command, OPTION_EVAL.name) && strstr(command->operands, "SRC"))
        fputs("\n" HELP_SOURCE "\n", out);
    if (command->commands)
        write_commands(out, command);
    fputs("\nOptions:\n", out);
    for (const Option *const *option = command->options; *option; option++)
        write_option(out, *option);
    write_examples(out, command);
    fputs("\nExit status: " HELP_STATUSES "\n", out);
    if (command->commands)
        fprintf(out, "\nTry '%s COMMAND --help' for a command's own options.\n", command->name);
}
