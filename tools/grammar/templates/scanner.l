/* The scanner, which is yours to edit: calf keeps a scanner.l that differs from the one it wrote.
 * A rule returns a terminal of tokens.h. The longest match wins, and then the earliest rule. An
 * attribute's value is made from the matched text (see attributes.h). */
%option noyywrap nounput nodefault 8bit

%{
#include "cocol.h"
#include "tokens.h"

typedef struct {
    int line, column;
} Place;

static Place token_place, next_place = {1, 1};

static void pass(const char *text, size_t length);

#define YY_USER_ACTION token_place = next_place; pass(yytext, (size_t)yyleng);
%}

%%

@RULES@
[ \t\r\n\f]             /* white space */
"\xEF\xBB\xBF"          /* a byte-order mark */
[\xC0-\xFF][\x80-\xBF]* |
.                       return GCODE_NONE; /* the parser reports it */
<<EOF>>                 { token_place = next_place; return END_OF_INPUT; }

%%

/* Moves next_place over a text. A character of UTF-8 takes one column. */
static void pass(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '\n')
            next_place = (Place){next_place.line + 1, 1};
        else if ((text[i] & 0xC0) != 0x80)
            next_place.column++;
    }
}

GcodeToken cocol_scan(void *context) {
    (void)context;
    int symbol = yylex();
    return (GcodeToken){.symbol = symbol,
                        .pragma = token_is_pragma(symbol),
                        .text = symbol == END_OF_INPUT ? "" : yytext,
                        .length = symbol == END_OF_INPUT ? 0 : (size_t)yyleng,
                        .line = token_place.line,
                        .column = token_place.column};
}

bool cocol_skip_past(const char *end) {
    size_t length = strlen(end);
    char *last = memset(cocol_resize(NULL, length + 1), 0, length + 1);
    /* At the end of the input, input() gives 0 or EOF, depending on the version of flex. */
    for (int c; strcmp(last, end) != 0 && (c = input()) > 0;) {
        memmove(last, last + 1, length - 1);
        last[length - 1] = (char)c;
        pass(&last[length - 1], 1);
    }
    bool found = strcmp(last, end) == 0;
    free(last);
    return found;
}
