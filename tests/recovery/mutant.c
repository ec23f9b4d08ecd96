/* Makes one random mistake in a program. */
#include "tests/recovery/mutant.h"

#include <stdlib.h>

#include "base/escape.h"
#include "base/memory.h"

typedef enum { EDIT_DROP, EDIT_ADD, EDIT_CHANGE } Edit;
enum { EDIT_COUNT = EDIT_CHANGE + 1 };

static Sample *draw_sample(const Samples *samples, Random *random) {
    return &samples->items[random_below(random, samples->count)];
}

static Span draw_token(const Sample *sample, Random *random) {
    return sample->tokens.items[random_below(random, sample->tokens.count)];
}

/* The blanks keep the new token from joining its neighbours. */
static Mutant replace(Source *original, Span span, Text added) {
    Mutant mutant = {.dropped = source_text(original, span),
                     .added = added,
                     .place = source_place(original, span.start)};
    char *text = memory_format("%.*s %.*s %s", (int)span.start, original->text, (int)added.length,
                               added.bytes, original->text + span.end);
    source_from_text(&mutant.source, original->name, text_of(text));
    free(text);
    return mutant;
}

Mutant mutant_draw(const Samples *samples, Random *random) {
    Sample *sample = draw_sample(samples, random);
    Span span = draw_token(sample, random);
    Edit edit = (Edit)random_below(random, EDIT_COUNT);
    if (edit == EDIT_DROP)
        return replace(&sample->source, span, text_of(""));
    if (edit == EDIT_ADD) {
        uint32_t side = random_below(random, 2) ? span.start : span.end;
        span = (Span){side, side};
    }
    const Sample *donor = draw_sample(samples, random);
    return replace(&sample->source, span, source_text(&donor->source, draw_token(donor, random)));
}

static bool is_brace(Text token, Language language) {
    if (language == LANGUAGE_TEENY)
        return text_equal_in_any_case(token, text_of("begin")) ||
               text_equal_in_any_case(token, text_of("end"));
    return text_is(token, "{") || text_is(token, "}");
}

bool mutant_touches_brace(const Mutant *mutant, Language language) {
    return is_brace(mutant->dropped, language) || is_brace(mutant->added, language);
}

void mutant_describe(FILE *out, const Mutant *mutant) {
    fprintf(out, "%s:%u:%u: ", mutant->source.name, mutant->place.line, mutant->place.column);
    if (mutant->added.length == 0)
        fprintf(out, "dropped %s\n", quote(mutant->dropped).string);
    else if (mutant->dropped.length == 0)
        fprintf(out, "added %s\n", quote(mutant->added).string);
    else
        fprintf(out, "changed %s to %s\n", quote(mutant->dropped).string,
                quote(mutant->added).string);
}
