/* Reads bytes, words and numbers for a running program. */
#include "eval/input.h"

#include <errno.h>
#include <stdlib.h>

#include "base/escape.h"
#include "eval/machine.h"

/* Longer than any double that "%f" writes. What does not fit is no number. */
enum { WORD_BYTES = 512 };

typedef struct {
    size_t length;
    char bytes[WORD_BYTES + 1]; /* a NUL follows them */
} Word;

int input_byte(Machine *machine, const Code *call) {
    if (machine->at_terminal && fflush(machine->out) != 0)
        machine_cannot_write(machine);
    for (;;) {
        machine_poll(machine, call);
        int byte = getc_unlocked(machine->in);
        if (byte != EOF)
            return byte;
        if (feof(machine->in))
            return -1;
        int error = errno;
        clearerr(machine->in);
        if (error != EINTR)
            machine_fail(machine, call, "cannot read the input: %s", strerror(error));
    }
}

/* Returns the next byte, or -1, and leaves it to be read again. */
static int peek(Machine *machine, const Code *call) {
    int byte = input_byte(machine, call);
    if (byte >= 0)
        ungetc(byte, machine->in);
    return byte;
}

static bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static bool is_in_word(int byte) {
    return byte >= 0 && !is_space(byte);
}

static bool is_sign(int byte) {
    return byte == '+' || byte == '-';
}

/* Passes over white space, and tells whether anything follows it. */
static bool find_word(Machine *machine, const Code *call) {
    while (is_space(peek(machine, call)))
        input_byte(machine, call);
    return peek(machine, call) >= 0;
}

/* Adds bytes to a word that started out zeroed, for as long as they belong. */
static void extend(Machine *machine, const Code *call, Word *word, bool (*belongs)(int byte)) {
    while (word->length < WORD_BYTES && belongs(peek(machine, call)))
        word->bytes[word->length++] = (char)input_byte(machine, call);
}

static _Noreturn void refuse(Machine *machine, const Code *call, const char *expected,
                             const Word *word) {
    machine_fail(machine, call, "expected %s in the input, but found %s", expected,
                 quote((Text){word->bytes, word->length}).string);
}

/* Tells whether a conversion that stopped at `end` took the whole word. */
static bool took_all(const Word *word, const char *end) {
    return word->length < WORD_BYTES && end == word->bytes + word->length;
}

static int32_t integer_of(Machine *machine, const Code *call, const Word *word) {
    char *end = NULL;
    long long number = strtoll(word->bytes, &end, 10);
    if (!took_all(word, end))
        refuse(machine, call, "an integer", word);
    if (number < INT32_MIN || number > INT32_MAX)
        refuse(machine, call, "an integer that fits in 32 bits", word);
    return (int32_t)number;
}

int32_t input_integer(Machine *machine, const Code *call) {
    if (!find_word(machine, call))
        machine_fail(machine, call, "expected an integer, but the input has ended");
    Word word = {0};
    extend(machine, call, &word, is_sign);
    extend(machine, call, &word, ascii_is_digit(peek(machine, call)) ? ascii_is_digit : is_in_word);
    return integer_of(machine, call, &word);
}

int32_t input_pascal_integer(Machine *machine, const Code *call) {
    if (!find_word(machine, call))
        return 0;
    Word word = {0};
    extend(machine, call, &word, is_in_word);
    return integer_of(machine, call, &word);
}

double input_real(Machine *machine, const Code *call) {
    if (!find_word(machine, call))
        machine_fail(machine, call, "expected a number, but the input has ended");
    Word word = {0};
    extend(machine, call, &word, is_in_word);
    char *end = NULL;
    double number = strtod(word.bytes, &end);
    if (!took_all(&word, end))
        refuse(machine, call, "a number", &word);
    return number;
}

void input_skip_line(Machine *machine, const Code *call) {
    int byte = input_byte(machine, call);
    while (byte >= 0 && byte != '\n' && byte != '\r')
        byte = input_byte(machine, call);
    if (byte == '\r' && peek(machine, call) == '\n')
        input_byte(machine, call);
}
