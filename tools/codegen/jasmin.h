/* JVM assembly, in the syntax of Jasmin. */
#ifndef CALF_TOOLS_CODEGEN_JASMIN_H
#define CALF_TOOLS_CODEGEN_JASMIN_H

#include "base/diagnostics.h"
#include "tools/codegen/stack_code.h"

/* Writes the program as a class. `class_name` is a file's name without folder or extension, and may
 * hold any bytes. Returns false, after reporting why, if the JVM cannot take the program; whatever
 * was written is then to be thrown away. */
bool jasmin_write(FILE *out, const StackCode *code, const char *class_name,
                  Diagnostics *diagnostics);

#endif
