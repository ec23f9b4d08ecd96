/* The scanner of a small calculator, for lesson 3. Its parser is sums.y. */
%option noyywrap noinput nounput
%{
#include "sums.tab.h"
%}
%%
[0-9]+      { yylval = strtod(yytext, NULL); return NUMBER; }
[ \t\n]     { /* pass over blanks */ }
.           { return (unsigned char)yytext[0]; /* any other character is its own token */ }
