/* JVM assembly, in the syntax of Jasmin. */
#ifndef CALF_TOOLS_CODEGEN_JASMIN_H
#define CALF_TOOLS_CODEGEN_JASMIN_H

#include "base/diagnostics.h"
#include "tools/codegen/stack_code.h"

/* Returns a new string: `wanted` if Jasmin and the JVM take that as the name of a class, else one
 * like it that they do take. */
char *jasmin_class_name(const char *wanted);

/* Writes the program as a class, whose name comes from jasmin_class_name. Returns false, after
 * reporting why, if the JVM cannot take the program; nothing is written then. */
bool jasmin_write(FILE *out, const StackCode *code, const char *class_name,
                  Diagnostics *diagnostics);

#endif
