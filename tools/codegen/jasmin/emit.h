/* Writes single instructions of the JVM in their shortest forms, and keeps count of what they need:
 * bytes of code, room on the stack, local variables and constants. */
#ifndef CALF_TOOLS_CODEGEN_JASMIN_EMIT_H
#define CALF_TOOLS_CODEGEN_JASMIN_EMIT_H

#include <stdio.h>

#include "base/compiler.h"
#include "base/names.h"

/* The constants that the code of a class loads. Equal ones share their entries in its pool. */
typedef struct {
    Names integers, strings;
} Constants;

typedef struct {
    FILE *out; /* NULL only to measure */
    const char *class_name;
    Constants *constants;

    size_t bytes; /* at most: the assembler may find that an ldc or a switch takes fewer */
    int32_t height, highest; /* of the stack */
    uint32_t locals;
} Emitter;

/* In all of these, `change` is what the instruction adds to the height of the stack. */

/* Writes a line that takes `bytes` of code. A label or a directive takes none. */
void emit_line(Emitter *emitter, size_t bytes, int32_t change, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Writes an instruction that has no operand. */
void emit_plain(Emitter *emitter, const char *instruction, int32_t change);

/* Writes an instruction that names a field or a method of the class. */
void emit_member(Emitter *emitter, const char *instruction, const char *member, int32_t change);

/* Writes iload, istore, aload or astore. */
void emit_local(Emitter *emitter, const char *instruction, uint32_t number, int32_t change);

void emit_integer(Emitter *emitter, int32_t value);

/* A constant holds 65,535 bytes, and a character of ours takes up to two. */
enum { LONGEST_STRING = UINT16_MAX / 2 };

/* Pushes a string with one character for each byte of `text`, up to LONGEST_STRING of them. */
void emit_string(Emitter *emitter, Text text);

#endif
