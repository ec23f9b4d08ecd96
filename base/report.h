/* The one reporter: prints diagnostics for people or for programs. */
#ifndef CALF_BASE_REPORT_H
#define CALF_BASE_REPORT_H

#include <stdio.h>

#include "base/diagnostics.h"

typedef struct {
    Severity least; /* milder diagnostics are left out, with their notes */
    bool hide_warnings;
    bool color;
} ReportStyle;

/* Writes each diagnostic as "FILE:LINE:COLUMN: severity: message", then the source line and a
 * marker, in the order of the text. */
void report_text(FILE *out, Diagnostics *diagnostics, ReportStyle style);

/* Writes the same as a JSON array. */
void report_json(FILE *out, Diagnostics *diagnostics, ReportStyle style);

#endif
