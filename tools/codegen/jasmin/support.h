/* Chooses the parts of the run-time support, runtime.j, that a program needs. */
#ifndef CALF_TOOLS_CODEGEN_JASMIN_SUPPORT_H
#define CALF_TOOLS_CODEGEN_JASMIN_SUPPORT_H

/* Jasmin wants every field of a class before its first method. Both strings are from malloc. */
typedef struct {
    char *fields, *methods;
} Support;

/* Returns the members that every program has, and all that they or `assembly` refer to. */
Support support_for(const char *class_name, const char *assembly);

#endif
