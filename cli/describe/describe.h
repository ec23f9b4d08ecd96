/* The parts of the man page and of the shells' completions that come from the table of commands.
 * The build puts them into the templates in this folder, so they always agree with --help. */
#ifndef CALF_CLI_DESCRIBE_DESCRIBE_H
#define CALF_CLI_DESCRIBE_DESCRIBE_H

#include <stdio.h>

/* Writes the man page from its title to its exit statuses, in roff. */
void describe_man_page(FILE *out);

/* Writes a command, the same in bash, zsh and fish, that prints what may follow what. Each line of
 * its output has a context, a word that may follow there and a summary, with tabs between them:
 *
 *     calf                 ast         print the syntax tree
 *     calf ast             --format    how to write the tree
 *     calf ast --format    dot         for Graphviz
 *
 * The words <file>, <folder>, <program> and <text> stand for any word of that kind. So an option
 * takes a value exactly if some context ends in it. */
void describe_completions(FILE *out);

#endif
