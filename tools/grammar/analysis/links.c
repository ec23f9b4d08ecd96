#include "tools/grammar/analysis/links.h"

#include <stdlib.h>

#include "base/memory.h"

static void link_tree(Links *links, Link link) {
    const Ebnf *ebnf = link.ebnf, *before = NULL;
    links->of[ebnf->id] = link;
    VECTOR_PUSH(&links->nodes, ebnf);
    for (const Ebnf *child = ebnf->first; child; child = child->next) {
        link_tree(links,
                  (Link){.ebnf = child, .parent = ebnf, .before = before, .owner = link.owner});
        if (ebnf->kind == EBNF_SEQUENCE)
            before = child;
    }
}

Links links_new(const Grammar *grammar) {
    Links links = {.of = memory_allocate((size_t)grammar->ebnf_count, sizeof(Link)),
                   .first_use = memory_allocate(grammar->symbols.count, sizeof(const Ebnf *))};
    for (size_t i = 0; i < grammar->defined.count; i++) {
        int owner = grammar->defined.items[i];
        link_tree(&links, (Link){.ebnf = grammar_symbol(grammar, owner)->body, .owner = owner});
    }
    for (size_t i = links.nodes.count; i-- > 0;) {
        const Ebnf *use = links.nodes.items[i];
        if (use->kind != EBNF_SYMBOL)
            continue;
        links.of[use->id].next_use = links.first_use[use->symbol];
        links.first_use[use->symbol] = use;
    }
    return links;
}

void links_free(Links *links) {
    free(links->nodes.items);
    free(links->of);
    free(links->first_use);
}
