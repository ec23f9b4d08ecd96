/* Starts bison, and collects its report and its complaints. */
#include "tools/grammar/lalr/bison_run.h"

#include <errno.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/process.h"
#include "base/scratch.h"
#include "base/source.h"
#include "tools/grammar/bison_report.h"
#include "tools/grammar/lalr/bison_copy.h"

#define COPY "grammar.y"
#define PARSER "parser.c"
#define REPORT "report.xml"

enum {
    BUILD_SECONDS = 300,
    SEARCH_SECONDS = 2,
    MOST_MESSAGE_BYTES = 1 << 20,
    MOST_QUOTED_LINES = 40,
};

/* Returns false, with errno set, on failure. Close the folder either way. */
static bool prepare(Scratch *scratch, Text grammar) {
    if (!scratch_open(scratch))
        return false;
    char *copy = bison_copy(grammar);
    char *path = scratch_write(scratch, COPY, text_of(copy));
    bool written = path != NULL;
    free(path);
    free(copy);
    return written;
}

static ProcessResult run(const Scratch *scratch, const char *const *words, double seconds) {
    return process_run((ProcessRequest){.words = words,
                                        .folder = scratch->path,
                                        .timeout = seconds,
                                        .output_limit = MOST_MESSAGE_BYTES});
}

static char *messages_of(const ProcessResult *result) {
    Text text = process_text(result->err);
    return memory_format("%.*s", (int)text.length, text.bytes);
}

static bool mentions(const ProcessResult *result, const char *word) {
    char *messages = messages_of(result);
    bool found = strstr(messages, word) != NULL;
    free(messages);
    return found;
}

/* -t puts the rules' lines into the parser. Some grammars need -d, and some languages refuse it. */
static ProcessResult run_for_report(const Scratch *scratch) {
    static const char xml[] = "--xml=" REPORT;
    const char *with_header[] = {"bison", "-Wnone", "-fno-caret", "-t", "-d",
                                 xml,     "-o",     PARSER,       COPY, NULL};
    const char *without_header[] = {"bison", "-Wnone", "-fno-caret", "-t", xml,
                                    "-o",    PARSER,   COPY,         NULL};
    ProcessResult result = run(scratch, with_header, BUILD_SECONDS);
    if (process_succeeded(&result) || !mentions(&result, "%defines"))
        return result;
    process_free(&result);
    return run(scratch, without_header, BUILD_SECONDS);
}

/* Writes bison's first lines, each after a line end, with the user's name for the file. */
static void quote_messages(FILE *out, const ProcessResult *result, const char *file_name) {
    char *messages = messages_of(result);
    const char *at = messages;
    for (int lines = 0; *at && lines < MOST_QUOTED_LINES; lines++) {
        bool names_copy = strncmp(at, COPY ":", strlen(COPY ":")) == 0;
        at += names_copy ? strlen(COPY) : 0;
        size_t length = strcspn(at, "\n");
        fprintf(out, "\n%s%.*s", names_copy ? file_name : "", (int)length, at);
        at += length + (at[length] == '\n');
    }
    if (*at)
        fputs("\n...", out);
    free(messages);
}

static char *complaint_of(const ProcessResult *result, const char *file_name, bool has_automaton) {
    char *complaint = NULL;
    size_t length = 0;
    FILE *out = memory_stream(&complaint, &length);
    if (result->end == PROCESS_EXITED || result->end == PROCESS_FLOODED) {
        fputs(has_automaton ? "bison reads the rules, but makes no parser of this file"
                            : "bison refuses this grammar",
              out);
        quote_messages(out, result, file_name);
    } else {
        char *ending = process_describe(result);
        fprintf(out, "bison %s%s", ending,
                result->end == PROCESS_NOT_STARTED ? "; install it, or put it in PATH" : "");
        free(ending);
    }
    memory_stream_close(out);
    return complaint;
}

/* Leaves the outcome empty if bison wrote no report. */
static BisonOutcome read_report(const Scratch *scratch, Text grammar, const char *file_name) {
    BisonOutcome outcome = {0};
    char *report_path = memory_format("%s/" REPORT, scratch->path);
    char *parser_path = memory_format("%s/" PARSER, scratch->path);
    FILE *report = fopen(report_path, "rb");
    if (report) {
        Source parser;
        source_from_file(&parser, parser_path); /* without it, the lines are less exact */
        BisonRun files = {report, file_name, grammar, {parser.text, parser.length}};
        outcome.automaton = bison_report_read(files, &outcome.complaint);
        source_free(&parser);
        fclose(report);
    }
    free(parser_path);
    free(report_path);
    return outcome;
}

static BisonOutcome build_in(const Scratch *scratch, Text grammar, const char *file_name) {
    ProcessResult result = run_for_report(scratch);
    BisonOutcome outcome = read_report(scratch, grammar, file_name);
    if (!process_succeeded(&result)) {
        free(outcome.complaint);
        outcome.complaint = complaint_of(&result, file_name, outcome.automaton != NULL);
    } else if (!outcome.automaton && !outcome.complaint) {
        outcome.complaint = memory_format("bison wrote no report");
    }
    process_free(&result);
    return outcome;
}

BisonOutcome bison_build(Text grammar, const char *file_name) {
    Scratch scratch = {0};
    BisonOutcome outcome = {0};
    if (prepare(&scratch, grammar))
        outcome = build_in(&scratch, grammar, file_name);
    else
        outcome.complaint = memory_format("cannot write a copy for bison: %s", strerror(errno));
    scratch_close(&scratch);
    return outcome;
}

/* The settings ask for English, flat derivations, and about a second for each conflict. */
char *bison_counterexamples(const Automaton *automaton) {
    const char *words[] = {"env",    "LC_ALL=C",          "YYFLAT=1",      "TIME_LIMIT=1", "bison",
                           "-Wnone", "-Wcounterexamples", "-fsyntax-only", COPY,           NULL};
    Scratch scratch = {0};
    ProcessResult result = prepare(&scratch, text_of(automaton->text))
                               ? run(&scratch, words, SEARCH_SECONDS)
                               : process_not_started(errno);
    char *messages = messages_of(&result);
    process_free(&result);
    scratch_close(&scratch);
    return messages;
}
