/* The loop that gathers lines into entries and hands them to the session. */
#include "cli/prompt/prompt.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/status.h"
#include "cli/load.h"
#include "cli/options.h"
#include "cli/output.h"
#include "cli/prompt/colon.h"
#include "cli/prompt/entry.h"
#include "cli/prompt/reader.h"

/* The lines of an unfinished entry. */
typedef VECTOR(char) Pending;

/* Runs what is pending, unless it is unfinished and more may come. */
static void submit(Session *session, Pending *pending, bool more_may_come) {
    Text text = {pending->items, pending->count};
    Source source;
    bool finished = entry_read(&source, session->language, text);
    if (!finished && more_may_come) {
        source_free(&source);
        return;
    }
    pending->count = 0;
    session_run(session, source);
}

static void take_line(Session *session, Pending *pending, Text line) {
    if (pending->count == 0 && colon_obey(session, line))
        return;
    if (pending->count + line.length > LIMIT_SOURCE_BYTES) {
        output_error("the entry is too large");
        pending->count = 0;
        return;
    }
    for (size_t i = 0; i < line.length; i++)
        VECTOR_PUSH(pending, line.bytes[i]);
    submit(session, pending, true);
}

static void converse(Session *session) {
    Reader *reader = reader_open(session);
    Pending pending = {0};
    while (!session->over) {
        Text line;
        ReadResult result = reader_next(reader, pending.count > 0, &line);
        if (result == READ_LINE) {
            take_line(session, &pending, line);
        } else if (result == READ_INTERRUPTED) {
            pending.count = 0;
        } else if (result == READ_FAILED) {
            session_end(session, STATUS_USAGE);
        } else {
            if (pending.count > 0)
                submit(session, &pending, false);
            session->over = true;
        }
        if (fflush(stdout) != 0)
            break; /* main reports it */
    }
    free(pending.items);
    reader_close(reader);
}

/* Sets the language that the command line asks for, and runs SRC if there is one. */
static int start(Session *session, const Arguments *arguments) {
    if (arguments->operands.count == 0 && !arguments_have(arguments, &OPTION_EVAL)) {
        bool chosen = !arguments_have(arguments, &OPTION_LANG) ||
                      session_switch(session, (Language)arguments_choice(arguments, &OPTION_LANG));
        return chosen ? STATUS_OK : STATUS_USAGE;
    }
    Unit unit;
    int status = unit_read(&unit, arguments);
    unit_report(&unit, output_style(arguments));
    if (status == STATUS_OK && !session_switch(session, unit.tree.language))
        status = STATUS_USAGE;
    if (status == STATUS_OK) {
        session_run(session, unit.source);
        unit.source = (Source){0};
    }
    unit_free(&unit);
    return status;
}

int prompt_run(const Arguments *arguments) {
    Session session;
    session_open(&session, arguments);
    int status = start(&session, arguments);
    if (status == STATUS_OK) {
        if (!session.over)
            converse(&session);
        status = session.status;
    }
    session_close(&session);
    return status;
}
