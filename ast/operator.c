#include "ast/operator.h"

const char *operator_spelling(Operator op) {
#define OPERATOR_SPELLING(name, spelling) [name] = (spelling),
    static const char *const SPELLINGS[] = {OPERATORS(OPERATOR_SPELLING)};
    return SPELLINGS[op];
}
