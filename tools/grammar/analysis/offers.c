#include "tools/grammar/analysis/offers.h"

static bool is_better(Offer a, Offer b) {
    return a.length != b.length ? a.length < b.length : a.ebnf->id < b.ebnf->id;
}

void offers_add(Offers *offers, int length, const Ebnf *ebnf) {
    Offer offer = {length, ebnf};
    size_t hole = offers->count;
    VECTOR_PUSH(offers, offer);
    for (; hole > 0 && is_better(offer, offers->items[(hole - 1) / 2]); hole = (hole - 1) / 2)
        offers->items[hole] = offers->items[(hole - 1) / 2];
    offers->items[hole] = offer;
}

Offer offers_take(Offers *offers) {
    Offer *items = offers->items;
    Offer best = items[0], last = items[--offers->count];
    size_t hole = 0;
    for (size_t child = 1; child < offers->count; child = 2 * hole + 1) {
        if (child + 1 < offers->count && is_better(items[child + 1], items[child]))
            child++;
        if (!is_better(items[child], last))
            break;
        items[hole] = items[child];
        hole = child;
    }
    items[hole] = last;
    return best;
}
