/* The parser of a small calculator, for lesson 3. Its scanner is sums.l. */
%code {
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
}
%define api.value.type {double}
%token NUMBER

%left '-'
%left '*'

%%
line: exp           { printf("%g\n", $1); };
exp : NUMBER        { $$ = $1; }
    | exp '-' exp   { $$ = $1 - $3; }
    | exp '*' exp   { $$ = $1 * $3; }
    ;
%%

int main(void) { return yyparse(); }
