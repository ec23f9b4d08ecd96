/* An ambiguous grammar that precedence makes deterministic. Take a %left away to see conflicts. */
%token NUM
%left '+' '-'
%left '*' '/'
%precedence NEGATE
%%
exp : exp '+' exp
    | exp '-' exp
    | exp '*' exp
    | exp '/' exp
    | '-' exp %prec NEGATE
    | '(' exp ')'
    | NUM
    ;
