#include "tools/grammar/analysis/ll1.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"
#include "tools/grammar/analysis/witness.h"

enum { OTHER_TOKENS_SHOWN = 8 };

const char LL1_EMPTY_BODY_CURE[] =
    "make the inside need a token, as in {x} for {[x]}; the brackets already allow nothing";

/* At `place`, the token allows both `first` and `second`. For an option or a repetition, `first` is
 * the body and `second` is NULL, which stands for going on without it. */
typedef struct {
    const Ebnf *place, *first, *second;
    int token;
} Clash;

/* The first alternative of a choice that a token predicts. */
typedef struct {
    const Ebnf *choice, *alternative;
    bool disputed;
} Claim;

typedef struct {
    const Facts *facts;
    GrammarFindings *findings;
    bool *recurses;         /* by id: the node starts with a left-recursive use */
    Claim *claims;          /* by token */
    const Ebnf **told_with; /* by id: the last rival that an alternative was reported with */
    VECTOR(Clash) clashes;  /* not yet reported; they have the same `place` and `second` */
    size_t explained;
} Finder;

static bool starts_with(const Facts *facts, const Ebnf *ebnf, int token) {
    return ebnf && terminals_have(sets_ebnf_first(facts->sets, ebnf), token);
}

/* As with an else that an outer if could take too, the rival is this very place, further out. */
static bool dangles(const Facts *facts, Clash clash, Witness witness) {
    const Ebnf *follower = witness.follower;
    if (!follower || !witness.nested)
        return false;
    return follower == clash.place ||
           (follower->kind == EBNF_SYMBOL && follower->symbol == facts_owner(facts, clash.place));
}

static const char *cure_for(const Finder *finder, Clash clash, Witness witness) {
    bool first = starts_with(finder->facts, clash.first, clash.token);
    bool second = starts_with(finder->facts, clash.second, clash.token);
    if (finder->recurses[clash.first->id] || (clash.second && finder->recurses[clash.second->id]))
        return "remove the left recursion, as 'calf grammar rewrite' does";
    if (first && second)
        return "left factoring: write the common start once and choose after it, as in "
               "a (b | c) for a b | a c; put in the rules of any nonterminals that hide it";
    if (!first && !second)
        return "both can be empty; let only one of them be";
    if (dangles(finder->facts, clash, witness))
        return "this is the dangling else: let the innermost one take the token, which is the "
               "usual meaning, or close the construct with a word such as 'end'";
    return "join the part that may be empty with what follows it and factor, as in a [a] for "
           "[a] a; or put a token between the two";
}

static unsigned line_of(const Facts *facts, const Ebnf *ebnf) {
    return source_place(facts->grammar->source, ebnf->span.start).line;
}

/* Returns what becomes of the token if the parser passes the place, as a new string. */
static char *left_over_text(const Facts *facts, int token, const Ebnf *follower) {
    if (token == GRAMMAR_END)
        return memory_format("end there");
    if (!follower)
        return memory_format("leave %s to what follows", facts_quote_symbol(facts, token).string);
    return memory_format(
        "leave %s to %s in the rule for %s (line %u)", facts_quote_symbol(facts, token).string,
        facts_quote_ebnf(facts, follower).string,
        facts_quote_symbol(facts, facts_owner(facts, follower)).string, line_of(facts, follower));
}

static void add_reading(Finder *finder, const char *lead, const Ebnf *way, Clash clash,
                        Witness witness) {
    const Facts *facts = finder->facts;
    char *left_over = left_over_text(facts, clash.token, witness.follower);
    if (!way)
        findings_detail(finder->findings, "%s go on without it, and %s", lead, left_over);
    else if (starts_with(facts, way, clash.token))
        findings_detail(finder->findings, "%s take %s (line %u), which can start with %s", lead,
                        facts_quote_ebnf(facts, way).string, line_of(facts, way),
                        facts_quote_symbol(facts, clash.token).string);
    else
        findings_detail(finder->findings, "%s take %s (line %u), read nothing, and %s", lead,
                        facts_quote_ebnf(facts, way).string, line_of(facts, way), left_over);
    free(left_over);
}

/* Names the other tokens on which the same two ways clash. */
static void add_other_tokens(Finder *finder, Clash clash) {
    char *text;
    size_t length, count = 0;
    FILE *out = memory_stream(&text, &length);
    for (size_t i = 0; i < finder->clashes.count; i++) {
        Clash other = finder->clashes.items[i];
        if (other.first == clash.first && other.token != clash.token &&
            ++count <= OTHER_TOKENS_SHOWN)
            fprintf(out, "%s%s", count > 1 ? ", " : "",
                    facts_quote_symbol(finder->facts, other.token).string);
    }
    if (count > OTHER_TOKENS_SHOWN)
        fprintf(out, " and %zu more", count - OTHER_TOKENS_SHOWN);
    memory_stream_close(out);
    if (count > 0)
        findings_detail(finder->findings, "also:   on %s", text);
    free(text);
}

static void explain(Finder *finder, Clash clash) {
    const Facts *facts = finder->facts;
    bool both_start = starts_with(facts, clash.first, clash.token) &&
                      starts_with(facts, clash.second, clash.token);
    Witness witness = both_start ? witness_before(facts, clash.place, clash.token)
                                 : witness_followed(facts, clash.place, clash.token);
    if (witness.input)
        findings_detail(finder->findings, "input:  %s", witness.input);
    add_reading(finder, "either:", clash.first, clash, witness);
    add_reading(finder, "or:    ", clash.second, clash, witness);
    add_other_tokens(finder, clash);
    findings_detail(finder->findings, "cure:   %s", cure_for(finder, clash, witness));
    free(witness.input);
}

static const char *question_at(const Ebnf *place) {
    if (place->kind == EBNF_CHOICE)
        return "which alternative to take";
    return place->kind == EBNF_OPTION ? "whether the optional part is there"
                                      : "whether the repetition goes on";
}

static GrammarFinding *add_finding(Finder *finder, const Ebnf *place, int token, char *problem) {
    const Facts *facts = finder->facts;
    int owner = facts_owner(facts, place);
    const GrammarSymbol *rule = grammar_symbol(facts->grammar, owner);
    const char *name = token == GRAMMAR_NONE ? NULL : grammar_symbol(facts->grammar, token)->name;
    GrammarFinding *finding =
        findings_add(finder->findings, FINDING_LL1, rule->span, rule->name, name,
                     "LL(1) conflict in %s: %s", facts_quote_symbol(facts, owner).string, problem);
    free(problem);
    return finding;
}

/* Two ways that clash on many tokens are explained once. */
static void report_clashes(Finder *finder) {
    for (size_t i = 0; i < finder->clashes.count; i++) {
        Clash clash = finder->clashes.items[i];
        char *problem = memory_format("%s does not tell %s",
                                      facts_quote_symbol(finder->facts, clash.token).string,
                                      question_at(clash.place));
        GrammarFinding *finding = add_finding(finder, clash.place, clash.token, problem);
        const Ebnf *rival = clash.second ? clash.second : clash.place;
        finding->repeats = finder->told_with[clash.first->id] == rival;
        finder->told_with[clash.first->id] = rival;
        if (!finding->repeats && ++finder->explained <= LIMIT_FINDINGS_SHOWN)
            explain(finder, clash);
    }
    finder->clashes.count = 0;
}

static bool has_resolver(const Ebnf *ebnf) {
    while (ebnf->kind == EBNF_SEQUENCE)
        ebnf = ebnf->first;
    return ebnf->kind == EBNF_RESOLVER;
}

static void check_alternative(Finder *finder, const Ebnf *choice, const Ebnf *alternative) {
    TerminalSet predict = sets_predict(finder->facts->sets, alternative);
    for (int t = terminals_first(predict); t != GRAMMAR_NONE; t = terminals_next(predict, t)) {
        Claim *claim = &finder->claims[t];
        if (claim->choice != choice) {
            *claim = (Claim){.choice = choice, .alternative = alternative};
        } else if (!claim->disputed) {
            claim->disputed = true;
            VECTOR_PUSH(&finder->clashes, ((Clash){choice, claim->alternative, alternative, t}));
        }
    }
    report_clashes(finder);
}

static void check_brackets(Finder *finder, const Ebnf *place) {
    const Facts *facts = finder->facts;
    const Ebnf *body = place->first;
    if (sets_ebnf_nullable(facts->sets, body)) {
        add_finding(finder, place, GRAMMAR_NONE,
                    memory_format("the inside of %s can be empty, so no token tells %s",
                                  facts_quote_ebnf(facts, place).string, question_at(place)));
        findings_detail(finder->findings, "cure:   %s", LL1_EMPTY_BODY_CURE);
        return;
    }
    if (has_resolver(body))
        return;
    TerminalSet first = sets_ebnf_first(facts->sets, body);
    for (int t = terminals_first(first); t != GRAMMAR_NONE; t = terminals_next(first, t))
        if (terminals_have(sets_ebnf_follow(facts->sets, place), t))
            VECTOR_PUSH(&finder->clashes, ((Clash){place, body, NULL, t}));
    report_clashes(finder);
}

static void check_node(Finder *finder, const Ebnf *ebnf) {
    if (ebnf->kind == EBNF_CHOICE) {
        for (const Ebnf *alternative = ebnf->first; alternative; alternative = alternative->next)
            if (!has_resolver(alternative))
                check_alternative(finder, ebnf, alternative);
    } else if (ebnf->kind == EBNF_OPTION || ebnf->kind == EBNF_REPETITION) {
        check_brackets(finder, ebnf);
    } else if (ebnf->kind == EBNF_ANY && ebnf->terminal_count == 0) {
        add_finding(finder, ebnf, GRAMMAR_NONE,
                    memory_format("the other choices leave no token for 'any' (line %u)",
                                  line_of(finder->facts, ebnf)));
    }
}

static void mark_left_recursion(Finder *finder, const Digraph *left) {
    const Link *links = finder->facts->links.of;
    for (size_t i = 0; i < left->edges.count; i++) {
        const Edge *edge = &left->edges.items[i];
        if (left->component[edge->from] != left->component[edge->to])
            continue;
        for (const Ebnf *ebnf = links[edge->label].ebnf; ebnf; ebnf = links[ebnf->id].parent)
            finder->recurses[ebnf->id] = true;
    }
}

void ll1_find_conflicts(const Facts *facts, const Digraph *left, GrammarFindings *findings) {
    size_t nodes = (size_t)facts->grammar->ebnf_count;
    Finder finder = {.facts = facts,
                     .findings = findings,
                     .recurses = memory_allocate(nodes, sizeof(bool)),
                     .claims = memory_allocate(facts->grammar->symbols.count, sizeof(Claim)),
                     .told_with = memory_allocate(nodes, sizeof(const Ebnf *))};
    mark_left_recursion(&finder, left);
    for (size_t i = 0; i < facts->links.nodes.count; i++)
        check_node(&finder, facts->links.nodes.items[i]);
    free(finder.recurses);
    free(finder.claims);
    free(finder.told_with);
    free(finder.clashes.items);
}
