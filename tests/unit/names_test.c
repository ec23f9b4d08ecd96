/* Interned names, and the search for a misspelt one. */
#include "base/names.h"
#include "base/spelling.h"
#include "tests/unit/support.h"

START_TEST(numbers_names_in_order_of_appearance) {
    Names names = {0};
    ck_assert_uint_eq(names_intern(&names, text_of("sum")), 0);
    ck_assert_uint_eq(names_intern(&names, text_of("Sum")), 1);
    ck_assert_uint_eq(names_intern(&names, (Text){"summary", 3}), 0);
    ck_assert_uint_eq(names_intern(&names, (Text){"summary", 2}), 2);
    ck_assert_str_eq(names_text(&names, 2).bytes, "su");
    names_free(&names);
}
END_TEST

START_TEST(keeps_the_first_spelling_when_case_is_ignored) {
    Names names = {.ignore_case = true};
    Name name = names_intern(&names, text_of("WriteLn"));
    ck_assert_uint_eq(names_intern(&names, text_of("WRITELN")), name);
    ck_assert_str_eq(names_text(&names, name).bytes, "WriteLn");
    names_free(&names);
}
END_TEST

START_TEST(keeps_numbers_as_the_table_grows) {
    Names names = {0};
    for (int pass = 0; pass < 2; pass++) {
        for (Name name = 0; name < 2000; name++) {
            char spelling[16];
            snprintf(spelling, sizeof spelling, "v%u", name);
            ck_assert_uint_eq(names_intern(&names, text_of(spelling)), name);
        }
    }
    names_free(&names);
}
END_TEST

static const struct {
    const char *typed, *meant;
    int distance;
} slips[] = {
    {"While", "while", 0},    {"whle", "while", 1},  {"whiile", "while", 1},
    {"whole", "while", 1},    {"whiel", "while", 1}, {"print", "while", SPELLING_FAR},
    {"x", "y", SPELLING_FAR},
};

START_TEST(counts_slips) {
    ck_assert_int_eq(spelling_distance(text_of(slips[_i].typed), text_of(slips[_i].meant)),
                     slips[_i].distance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, numbers_names_in_order_of_appearance);
    tcase_add_test(tests, keeps_the_first_spelling_when_case_is_ignored);
    tcase_add_test(tests, keeps_numbers_as_the_table_grows);
    ADD_TABLE_TEST(tests, counts_slips, slips);
}
