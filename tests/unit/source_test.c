/* Text as people save it, and places in it. */
#include <errno.h>

#include "base/limits.h"
#include "base/memory.h"
#include "base/source.h"
#include "tests/unit/support.h"

/* A literal with its length, since it may hold NULs. */
#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    Text saved, read;
} texts[] = {
    {{BYTES("")}, {BYTES("")}},
    {{BYTES("π = 3")}, {BYTES("π = 3")}},
    {{BYTES("\xEF\xBB\xBFx")}, {BYTES("x")}},
    {{BYTES("a\r\nb\rc\n\r")}, {BYTES("a\nb\nc\n\n")}},
    {{BYTES("x\r\n\x1A")}, {BYTES("x\n")}},
    {{BYTES("x\x1Ay")}, {BYTES("x\x1Ay")}},
    /* UTF-16: with and without a mark, with a surrogate pair, and cut short. */
    {{BYTES("\xFF\xFEx\0\xC0\x03\r\0\n\0")}, {BYTES("xπ\n")}},
    {{BYTES("\xFE\xFF\0x\x03\xC0")}, {BYTES("xπ")}},
    {{BYTES("x\0+\0y\0")}, {BYTES("x+y")}},
    {{BYTES("\0x\0+\0y")}, {BYTES("x+y")}},
    {{BYTES("\xFF\xFE\x35\xD8\x65\xDC")}, {BYTES("\U0001D465")}},
    {{BYTES("\xFF\xFE\x35\xD8x\0")}, {BYTES("\uFFFDx")}},
    {{BYTES("\xFF\xFEx\0y")}, {BYTES("x\uFFFD")}},
    {{BYTES("\xFF\xFEx\0\x1A")}, {BYTES("x")}},
    /* A stray NUL does not make a text UTF-16. */
    {{BYTES("x = 1;\0y = 2;")}, {BYTES("x = 1;\0y = 2;")}},
    {{BYTES("x;\0")}, {BYTES("x;\0")}},
    /* Windows-1252, which leaves 0x81 undefined. Overlong UTF-8 is no UTF-8. */
    {{BYTES("caf\xE9 \x80")}, {BYTES("café €")}},
    {{BYTES("\x81")}, {BYTES("\uFFFD")}},
    {{BYTES("\xC0\xAF")}, {BYTES("À¯")}},
};

START_TEST(decodes_to_utf8_with_line_feeds) {
    Source source;
    Text read = texts[_i].read;
    ck_assert_int_eq(source_from_text(&source, "test", texts[_i].saved), SOURCE_OK);
    ck_assert_uint_eq(source.length, read.length);
    ck_assert_mem_eq(source.text, read.bytes, read.length);
    ck_assert_mem_eq(source.text + source.length, "\0\0", 2);
    source_free(&source);
}
END_TEST

/* The lines are seven bytes long, so milestones fall on every byte of one, also inside a letter. */
START_TEST(counts_lines_and_characters) {
    enum { LINES = 200, LINE_BYTES = 7 };
    static const uint32_t offsets[] = {0, 1, 3, 6};
    char *text = nested_text("\tπ€\n", "", "", LINES);
    Source source;
    source_from_text(&source, "test", text_of(text));
    for (uint32_t line = 0; line < LINES; line++) {
        for (uint32_t column = 0; column < COUNT_OF(offsets); column++) {
            Place place = source_place(&source, line * LINE_BYTES + offsets[column]);
            ck_assert_uint_eq(place.line, line + 1);
            ck_assert_uint_eq(place.column, column + 1);
        }
    }
    ck_assert_uint_eq(source_place(&source, source.length).line, LINES + 1);
    source_free(&source);
    free(text);
}
END_TEST

START_TEST(reads_a_stream_of_unknown_length) {
    char *text = nested_text("0123456789", "", "", 10000);
    FILE *stream = fmemopen(text, strlen(text), "r");
    Source source;
    ck_assert_int_eq(source_from_stream(&source, "test", stream), SOURCE_OK);
    ck_assert(text_is((Text){source.text, source.length}, text));
    fclose(stream);
    source_free(&source);
    free(text);
}
END_TEST

START_TEST(says_why_a_file_is_unreadable) {
    Source source;
    SourceStatus status = source_from_file(&source, "/");
    int reason = errno;
    ck_assert_int_eq(status, SOURCE_UNREADABLE);
    ck_assert_int_eq(reason, EISDIR);
    ck_assert_str_eq(source.name, "/");
    ck_assert_str_eq(source.text, "");
    source_free(&source);
}
END_TEST

START_TEST(refuses_an_endless_file) {
    Source source;
    ck_assert_int_eq(source_from_file(&source, "/dev/zero"), SOURCE_TOO_LARGE);
    source_free(&source);
}
END_TEST

START_TEST(takes_a_text_up_to_the_limit) {
    char *blanks = memset(memory_block(LIMIT_SOURCE_BYTES + 1), ' ', LIMIT_SOURCE_BYTES + 1);
    Source source;
    ck_assert_int_eq(source_from_text(&source, "test", (Text){blanks, LIMIT_SOURCE_BYTES}),
                     SOURCE_OK);
    source_free(&source);
    ck_assert_int_eq(source_from_text(&source, "test", (Text){blanks, LIMIT_SOURCE_BYTES + 1}),
                     SOURCE_TOO_LARGE);
    source_free(&source);
    free(blanks);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, decodes_to_utf8_with_line_feeds, texts);
    tcase_add_test(tests, counts_lines_and_characters);
    tcase_add_test(tests, reads_a_stream_of_unknown_length);
    tcase_add_test(tests, says_why_a_file_is_unreadable);
    tcase_add_test(tests, refuses_an_endless_file);
    tcase_add_test(tests, takes_a_text_up_to_the_limit);
}
