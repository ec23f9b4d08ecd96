/* The terminals that people use without defining them, such as id and number. */
#ifndef CALF_TOOLS_GRAMMAR_PARSE_TOKEN_CLASS_H
#define CALF_TOOLS_GRAMMAR_PARSE_TOKEN_CLASS_H

typedef enum {
    TOKEN_CLASS_NONE,
    TOKEN_CLASS_DIGIT,
    TOKEN_CLASS_NUMBER,
    TOKEN_CLASS_NAME,
    TOKEN_CLASS_STRING,
} TokenClass;

/* Returns the class that a terminal's name stands for, in any letter case. */
TokenClass token_class_of(const char *name);

/* Returns what a class matches, in a form that flex and POSIX's extended regular expressions read
 * alike, but for \n, which is flex's way to write a line end. It is NULL for TOKEN_CLASS_NONE. */
const char *token_class_pattern(TokenClass token_class);

#endif
