/* Hands a recipe to the writer of its language. */
#include "tools/compare/random/generate.h"

#include "tools/compare/random/parts.h"

char *generate_program(Recipe recipe, Random *random) {
    static void (*const WRITE_PROGRAM[LANGUAGE_COUNT])(Writer *) = {
        [LANGUAGE_SLP] = write_slp_program,
        [LANGUAGE_MC] = write_mc_program,
        [LANGUAGE_CALC] = write_calc_program,
        [LANGUAGE_TEENY] = write_teeny_program,
    };
    Writer writer = {.recipe = recipe, .random = random};
    WRITE_PROGRAM[recipe.language](&writer);
    new_line(&writer);
    VECTOR_PUSH(&writer.text, '\0');
    return writer.text.items;
}
