/* Knows the forms and the sizes of the JVM's instructions. */
#include "tools/codegen/jasmin/emit.h"

#include <inttypes.h>
#include <stdarg.h>

#include "base/escape.h"

static void count(Emitter *emitter, size_t bytes, int32_t change) {
    emitter->bytes += bytes;
    emitter->height += change;
    if (emitter->height > emitter->highest)
        emitter->highest = emitter->height;
}

void emit_line(Emitter *emitter, size_t bytes, int32_t change, const char *format, ...) {
    count(emitter, bytes, change);
    if (!emitter->out)
        return;
    if (bytes > 0)
        fputs("    ", emitter->out);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(emitter->out, format, arguments);
    va_end(arguments);
    fputc('\n', emitter->out);
}

void emit_plain(Emitter *emitter, const char *instruction, int32_t change) {
    emit_line(emitter, 1, change, "%s", instruction);
}

void emit_member(Emitter *emitter, const char *instruction, const char *member, int32_t change) {
    emit_line(emitter, 3, change, "%s %s/%s", instruction, emitter->class_name, member);
}

/* The assembler puts `wide` before an instruction whose number takes two bytes. */
void emit_local(Emitter *emitter, const char *instruction, uint32_t number, int32_t change) {
    if (number >= emitter->locals)
        emitter->locals = number + 1;
    if (number <= 3)
        emit_line(emitter, 1, change, "%s_%" PRIu32, instruction, number);
    else
        emit_line(emitter, number <= UINT8_MAX ? 2 : 4, change, "%s %" PRIu32, instruction, number);
}

void emit_integer(Emitter *emitter, int32_t value) {
    if (value == -1) {
        emit_plain(emitter, "iconst_m1", +1);
    } else if (value >= 0 && value <= 5) {
        emit_line(emitter, 1, +1, "iconst_%" PRId32, value);
    } else if (value >= INT8_MIN && value <= INT8_MAX) {
        emit_line(emitter, 2, +1, "bipush %" PRId32, value);
    } else if (value >= INT16_MIN && value <= INT16_MAX) {
        emit_line(emitter, 3, +1, "sipush %" PRId32, value);
    } else {
        names_intern(&emitter->constants->integers, (Text){(const char *)&value, sizeof value});
        emit_line(emitter, 3, +1, "ldc %" PRId32, value);
    }
}

void emit_string(Emitter *emitter, Text text) {
    names_intern(&emitter->constants->strings, text);
    count(emitter, 3, +1);
    if (!emitter->out)
        return;
    fputs("    ldc ", emitter->out);
    escape_jasmin(emitter->out, text);
    fputc('\n', emitter->out);
}
