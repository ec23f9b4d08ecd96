#include "base/report.h"

#include "base/escape.h"
#include "base/unicode.h"

/* A long line is cut to about this many characters on either side of the marker's start. */
enum { CONTEXT_CHARACTERS = 70 };

static const struct {
    const char *name, *color;
} SEVERITIES[] = {
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_FATAL] = {"fatal error", "\033[1;31m"},
};
static const char BOLD[] = "\033[1m", GREEN[] = "\033[32m", PLAIN[] = "\033[0m";

static bool is_shown(const Diagnostic *diagnostic, ReportStyle style) {
    return diagnostic->severity >= style.least &&
           !(style.hide_warnings && diagnostic->severity == SEVERITY_WARNING);
}

static void paint(FILE *out, ReportStyle style, const char *color) {
    if (style.color)
        fputs(color, out);
}

/* The part of the line that is shown around `offset`. */
static Span excerpt_around(const Source *source, uint32_t offset) {
    const char *text = source->text;
    Span shown = {offset, offset};
    for (int n = 0; n < CONTEXT_CHARACTERS && shown.start > 0 && text[shown.start - 1] != '\n';)
        n += !utf8_is_continuation(text[--shown.start]);
    for (int n = 0;
         n < CONTEXT_CHARACTERS && shown.end < source->length && text[shown.end] != '\n';)
        n += !utf8_is_continuation(text[++shown.end]);
    return shown;
}

static void write_marker(FILE *out, const Diagnostic *diagnostic, Span shown, ReportStyle style) {
    Span marked = diagnostic->span;
    if (marked.end > shown.end)
        marked.end = shown.end;
    size_t width = escape_terminal(NULL, source_text(diagnostic->source, marked));
    paint(out, style, SEVERITIES[diagnostic->severity].color);
    fputc('^', out);
    for (size_t i = 1; i < width; i++)
        fputc('~', out);
    paint(out, style, PLAIN);
    if (diagnostic->hint) {
        fputc(' ', out);
        paint(out, style, GREEN);
        escape_terminal(out, text_of(diagnostic->hint));
        paint(out, style, PLAIN);
    }
    fputc('\n', out);
}

static void write_excerpt(FILE *out, const Diagnostic *diagnostic, Place place, ReportStyle style) {
    const Source *source = diagnostic->source;
    Span shown = excerpt_around(source, diagnostic->span.start);
    bool cut_before = shown.start > 0 && source->text[shown.start - 1] != '\n';
    bool cut_after = shown.end < source->length && source->text[shown.end] != '\n';
    const char *lead = cut_before ? "..." : "";
    int gutter = fprintf(out, "%5u", (unsigned)place.line);
    fprintf(out, " | %s", lead);
    escape_terminal(out, source_text(source, shown));
    fputs(cut_after ? "...\n" : "\n", out);

    Text before = source_text(source, (Span){shown.start, diagnostic->span.start});
    fprintf(out, "%*s | %*s", gutter, "", (int)(strlen(lead) + escape_terminal(NULL, before)), "");
    write_marker(out, diagnostic, shown, style);
}

static void write_text(FILE *out, const Diagnostic *diagnostic, ReportStyle style) {
    Place place = source_place(diagnostic->source, diagnostic->span.start);
    paint(out, style, BOLD);
    escape_terminal(out, text_of(diagnostic->source->name));
    fprintf(out, ":%u:%u: ", (unsigned)place.line, (unsigned)place.column);
    paint(out, style, SEVERITIES[diagnostic->severity].color);
    fprintf(out, "%s: ", SEVERITIES[diagnostic->severity].name);
    paint(out, style, PLAIN);
    escape_terminal(out, text_of(diagnostic->message));
    fputc('\n', out);
    if (diagnostic->source->length > 0)
        write_excerpt(out, diagnostic, place, style);
}

void report_text(FILE *out, Diagnostics *diagnostics, ReportStyle style) {
    diagnostics_sort(diagnostics);
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const Diagnostic *diagnostic = &diagnostics->list.items[i];
        if (is_shown(diagnostic, style))
            for (; diagnostic; diagnostic = diagnostic->note)
                write_text(out, diagnostic, style);
    }
    fflush(out);
}

static void write_json_fields(FILE *out, const Diagnostic *diagnostic) {
    Place start = source_place(diagnostic->source, diagnostic->span.start);
    Place end = source_place(diagnostic->source, diagnostic->span.end);
    fprintf(out, "\"severity\": \"%s\", \"file\": ", SEVERITIES[diagnostic->severity].name);
    escape_json(out, text_of(diagnostic->source->name));
    fprintf(out, ", \"line\": %u, \"column\": %u, \"end_line\": %u, \"end_column\": %u",
            (unsigned)start.line, (unsigned)start.column, (unsigned)end.line, (unsigned)end.column);
    fputs(", \"message\": ", out);
    escape_json(out, text_of(diagnostic->message));
    if (diagnostic->hint) {
        fputs(", \"hint\": ", out);
        escape_json(out, text_of(diagnostic->hint));
    }
}

static void write_json(FILE *out, const Diagnostic *diagnostic) {
    fputc('{', out);
    write_json_fields(out, diagnostic);
    for (const Diagnostic *note = diagnostic->note; note; note = note->note) {
        fputs(note == diagnostic->note ? ", \"notes\": [{" : ", {", out);
        write_json_fields(out, note);
        fputs(note->note ? "}" : "}]", out);
    }
    fputc('}', out);
}

void report_json(FILE *out, Diagnostics *diagnostics, ReportStyle style) {
    diagnostics_sort(diagnostics);
    bool any = false;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        if (!is_shown(&diagnostics->list.items[i], style))
            continue;
        fputs(any ? ",\n  " : "[\n  ", out);
        write_json(out, &diagnostics->list.items[i]);
        any = true;
    }
    fputs(any ? "\n]\n" : "[]\n", out);
}
