/* The results of a suite, for people, for a TAP harness, or as JUnit's XML. */
#ifndef CALF_TOOLS_COMPARE_SUITE_REPORT_H
#define CALF_TOOLS_COMPARE_SUITE_REPORT_H

#include <stdio.h>

#include "tools/compare/suite.h"

typedef enum { SUITE_TEXT, SUITE_TAP, SUITE_JUNIT } SuiteFormat;

/* Call these in order: the second after each test has run, and the third after all have. */
void suite_report_start(FILE *out, SuiteFormat format, const Suite *suite);
void suite_report_test(FILE *out, SuiteFormat format, const Suite *suite, size_t index);
void suite_report_end(FILE *out, SuiteFormat format, const Suite *suite);

/* Returns how many tests have this verdict, once all have run. */
size_t suite_count(const Suite *suite, TestVerdict verdict);

#endif
