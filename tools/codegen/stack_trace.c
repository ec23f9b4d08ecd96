/* Lays out the trace of the stack machine. */
#include "tools/codegen/stack_trace.h"

#include <stdlib.h>

#include "base/escape.h"
#include "base/memory.h"
#include "tools/codegen/listing.h"

/* A line stays short, however deep the calls and however high the stack. */
enum { DEEPEST_INDENT = 8, VALUES_SHOWN = 12, STACK_COLUMN = 32 };

void stack_trace_before(StackTrace *trace, const Routine *routine, const Instruction *instruction,
                        uint32_t depth) {
    trace->routine = routine;
    trace->instruction = instruction;
    trace->depth = depth;
}

static void write_instruction(FILE *out, const StackTrace *trace) {
    int indent = trace->depth < DEEPEST_INDENT ? (int)trace->depth : DEEPEST_INDENT;
    fprintf(out, "%*s", 2 * indent, "");
    listing_write_instruction(out, trace->code, trace->routine, trace->instruction);
}

/* An array comes to the stack by a load, and stays where it is until a call takes it. */
static void note_arrays(StackTrace *trace, size_t count) {
    while (trace->arrays.count < count)
        VECTOR_PUSH(&trace->arrays, NULL);
    trace->arrays.count = count;
    if (trace->instruction->opcode == STACK_LOAD) {
        const Variable *loaded =
            slot_variable(trace->code, trace->routine, trace->instruction->slot);
        trace->arrays.items[count - 1] = loaded->is_array ? loaded : NULL;
    } else if (trace->instruction->opcode == STACK_RETURN && count > 0 &&
               trace->instruction->count > 0) {
        trace->arrays.items[count - 1] = NULL; /* the result lies where the first argument did */
    }
}

static void write_values(FILE *out, const StackTrace *trace, const Value *stack, size_t first,
                         size_t count) {
    fputc('[', out);
    if (count - first > VALUES_SHOWN) {
        fputs("... ", out);
        first = count - VALUES_SHOWN;
    }
    for (size_t i = first; i < count; i++) {
        const Variable *array = trace->arrays.items[i];
        if (array)
            fputs(quote(names_text(trace->code->program->names, array->name)).string, out);
        else
            listing_write_number(out, trace->code, stack[i]);
        fputs(i + 1 < count ? " " : "", out);
    }
    fputs("]\n", out);
}

/* The line is put together first, since standard error has no buffer. */
bool stack_trace_after(StackTrace *trace, const Value *stack, size_t first, size_t count) {
    note_arrays(trace, count);
    char *text;
    size_t length;
    FILE *line = memory_stream(&text, &length);
    write_instruction(line, trace);
    fflush(line);
    fprintf(line, "%*s", length < STACK_COLUMN ? (int)(STACK_COLUMN - length) : 1, "");
    write_values(line, trace, stack, first, count);
    memory_stream_close(line);

    bool is_written = fwrite(text, 1, length, trace->out) == length;
    free(text);
    trace->instruction = NULL;
    return is_written;
}

void stack_trace_finish(StackTrace *trace) {
    if (trace->instruction) {
        write_instruction(trace->out, trace);
        fputc('\n', trace->out);
    }
    free(trace->arrays.items);
}
