/* A program for the build: `describe man|completions <TEMPLATE` copies the template, and puts the
 * description in place of the comment that holds the marker. */
#include <stdlib.h>
#include <string.h>

#include "cli/describe/describe.h"

static const char MARKER[] = "@DESCRIPTION@";

static void fill_template(FILE *in, FILE *out, void (*describe)(FILE *out)) {
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, in) >= 0) {
        if (strstr(line, MARKER))
            describe(out);
        else
            fputs(line, out);
    }
    free(line);
}

int main(int count, char **words) {
    const char *kind = count == 2 ? words[1] : "";
    if (strcmp(kind, "man") == 0) {
        fill_template(stdin, stdout, describe_man_page);
    } else if (strcmp(kind, "completions") == 0) {
        fill_template(stdin, stdout, describe_completions);
    } else {
        fputs("usage: describe man|completions <TEMPLATE\n", stderr);
        return EXIT_FAILURE;
    }
    return ferror(stdin) || fflush(stdout) != 0 || ferror(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
