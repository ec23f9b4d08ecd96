/* Cuts a grammar in lecture notation into words, all in one call. lecture.h says why. */

%option reentrant prefix="lecture_" extra-type="Scan *"
%option nodefault warn 8bit noyywrap never-interactive noinput nounput noyyalloc noyyrealloc

%top{
#include "base/memory.h"
#include "tools/grammar/read/lecture.h"
}

%{
typedef struct {
    Lecture *lecture;
    Span span;        /* of the last match */
    bool starts_line; /* no word has come since the last line end */
    bool has_arrows;  /* a word so far was one, so this is not ISO's EBNF */
} Scan;

#define YY_DECL static int scan_all(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra->span = (Span){yyextra->span.end, yyextra->span.end + yyleng};

/* Gives back all but the first `length` bytes of the match. */
#define KEEP(length) do { yyless(length); yyextra->span.end = yyextra->span.start + yyleng; } while (0)

static void add(Scan *scan, WordKind kind, uint32_t margin);
static void add_quoted(Scan *scan);
static bool item_is_due(const Scan *scan);
static int refuse(Scan *scan, uint32_t length, const char *message, const char *hint);
%}

%x REST_OF_LINE

MORE      [\x80-\xBF]
CHARACTER [\x00-\x7F]|[\xC2-\xF4]{MORE}+
BLANK     [ \t\v\f]|\xC2\xA0|\xE2\x80[\x80-\x8D\xAF]|\xE3\x80\x80|\xEF\xBB\xBF
/* Letters of any script, but not the arrows, quotes and mathematical signs of \xE2. */
LETTER    [A-Za-z_]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4-\xE1\xE4-\xED\xF0]{MORE}+|\xE3[\x81-\xBF]{MORE}
ALNUM     {LETTER}|[0-9]|\xE2\x82[\x80-\x89]
PRIME     '|’|′|″
NAME      {ALNUM}+(-{LETTER}{ALNUM}*)*{PRIME}*
INSIDE    [^<>|"\x00-\x1F]
ARROW     -+>|=+>|::=|→|⟶|⇒|⟹|↦|➔|⩴
SIGN      [-+*/%&^<>=!:]=|[=!]==|<<=?|>>=?|<>|&&|"||"|"++"|--|"**"|::|"..""."?
COMMENT   "(*"([^*]|"*"+[^*)])*"*"*
/* A class of characters, as in the W3C's grammars: [a-zA-Z_], [^"], [#x20-#x7E] or #xA. */
CODE      "#x"[0-9A-Fa-f]+
RANGE     a-[b-z]|A-[B-Z]|[01]-[1-9]|{CODE}
CLASS     "[^"[^\]\x00- ][^\]\x00-\x1F]*"]"|"["[-+_$.]*{RANGE}({RANGE}|[-+_$.:])*"]"|{CODE}

%%

\n                            yyextra->starts_line = true;
{BLANK}+                      ;
"//".*                        ;
^("--"-*[ \t].*|"---"-*)      ;
"/*"([^*]|"*"+[^*/])*"*"+"/"  ;
{COMMENT}"*)"                 ;
"/*"|{COMMENT}                {
                                return refuse(yyextra, 2, "this comment is never closed",
                                              "if these are two symbols, put a space between them");
                              }
  /* A # is also a favourite terminal, so after a symbol it takes a real word to start a comment. */
#[ \t]+{LETTER}{3}            |
#                             {
                                if (yyextra->starts_line || yyleng > 1)
                                    BEGIN(REST_OF_LINE);
                                else
                                    add(yyextra, WORD_SIGN, 0);
                              }
<REST_OF_LINE>.*\n?           { yyextra->starts_line = true; BEGIN(INITIAL); }

{ARROW}                       { add(yyextra, WORD_ARROW, 0); yyextra->has_arrows = true; }
"|"|∣|│                       add(yyextra, WORD_BAR, 0);
ε|ϵ|ɛ|𝜀|𝜖|%empty|\\epsilon    add(yyextra, WORD_EMPTY, 0);
{NAME}                        add(yyextra, WORD_NAME, 0);
"<"{ALNUM}({INSIDE}*[^<>|"\x00- -])?">" add(yyextra, WORD_ANGLED, 1);
⟨{ALNUM}({ALNUM}|{PRIME}|[- ])*⟩ add(yyextra, WORD_ANGLED, sizeof "⟨" - 1);

\"\"\"|'''|\"\\\"|'\\'        add(yyextra, WORD_QUOTED, 1);
\"([^"\\\n\0]|\\[^\n\0])*\"   |
'([^'\\\n\0]|\\[^\n\0])*'     {
                                /* Wirth's notation has no escapes, so "\" can be a whole terminal. */
                                if (yytext[1] == '\\' && yytext[2] == yytext[0] && yytext[3] == ' ')
                                    KEEP(3);
                                add_quoted(yyextra);
                              }
(“|‘|”|’)[^\xE2\n\0]+(”|’)    add(yyextra, WORD_QUOTED, sizeof "“" - 1);
`[^`\x00- ]+`                 add(yyextra, WORD_QUOTED, 1);
{CLASS}                       add(yyextra, WORD_QUOTED, 0);
  /* ISO's special sequence describes a terminal in words. After an item, ? makes that optional. */
"?"" "*{LETTER}[^?\x00-\x1F]*"?" {
                                if (yyextra->has_arrows || !item_is_due(yyextra))
                                    KEEP(1);
                                add(yyextra, yyleng > 1 ? WORD_QUOTED : WORD_SIGN, 0);
                              }
["']                          {
                                return refuse(yyextra, 1, "this quote is never closed",
                                              "for the quote as a terminal, write \"'\" or '\"'");
                              }

[\x00-\x1F\x7F]               return refuse(yyextra, 1, "a grammar cannot hold a control character", NULL);
{SIGN}|{CHARACTER}|.          add(yyextra, WORD_SIGN, 0);
<*><<EOF>>                    return true;

%%

/* Adds the match as a word, whose text leaves out `margin` bytes at each end. */
static void add(Scan *scan, WordKind kind, uint32_t margin) {
    Span inside = {scan->span.start + margin, scan->span.end - margin};
    Word word = {.kind = kind,
                 .text = source_text(scan->lecture->grammar->source, inside),
                 .span = scan->span,
                 .starts_line = scan->starts_line};
    VECTOR_PUSH(&scan->lecture->words, word);
    scan->starts_line = false;
}

/* Decodes the usual escapes. Any other backslash stands for itself. */
static void add_quoted(Scan *scan) {
    static const char LETTERS[] = "\"'\\nrt", MEANINGS[] = "\"'\\\n\r\t";
    add(scan, WORD_QUOTED, 1);
    Word *word = &scan->lecture->words.items[scan->lecture->words.count - 1];
    Text raw = word->text;
    char *decoded = arena_allocate(&scan->lecture->grammar->arena, raw.length + 1);
    size_t length = 0;
    for (size_t i = 0; i < raw.length; i++) {
        bool escapes = raw.bytes[i] == '\\' && i + 1 < raw.length;
        const char *letter = escapes ? strchr(LETTERS, raw.bytes[i + 1]) : NULL;
        decoded[length++] = letter ? MEANINGS[letter - LETTERS] : raw.bytes[i];
        i += letter != NULL;
    }
    word->text = (Text){decoded, length};
    if (length == 0)
        word->kind = WORD_EMPTY;
}

/* Tells whether the last word is one that an item must follow. */
static bool item_is_due(const Scan *scan) {
    const Words *words = &scan->lecture->words;
    const Word *last = words->count > 0 ? &words->items[words->count - 1] : NULL;
    return last && (last->kind == WORD_BAR || word_is_sign(last, "=,-([{"));
}

static int refuse(Scan *scan, uint32_t length, const char *message, const char *hint) {
    Span span = {scan->span.start, scan->span.start + length};
    diagnose(scan->lecture->diagnostics, SEVERITY_ERROR, span, "%s", message);
    if (hint)
        diagnose_hint(scan->lecture->diagnostics, "%s", hint);
    return false;
}

bool lecture_scan(Lecture *lecture) {
    const Source *source = lecture->grammar->source;
    Scan scan = {.lecture = lecture, .starts_line = true};
    yyscan_t flex;
    yylex_init_extra(&scan, &flex);
    yy_scan_bytes(source->text, (int)source->length, flex);
    bool scanned = scan_all(flex);
    yylex_destroy(flex);
    return scanned;
}

void *yyalloc(yy_size_t size, yyscan_t flex) {
    (void)flex;
    return memory_resize(NULL, size, 1);
}

void *yyrealloc(void *memory, yy_size_t size, yyscan_t flex) {
    (void)flex;
    return memory_resize(memory, size, 1);
}
