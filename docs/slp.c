/* An interpreter for textbook slp, as a student might write it. It shares no code with calf, and it
 * has one bug, which compare.md shows how to find.
 *
 *     slp FILE           runs the program
 *     slp --tree FILE    prints its tree, with the constructors of Appel's book
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NAMES = 1000, NAME_BYTES = 64, TEXT_BYTES = 1 << 20 };

typedef enum { COMPOUND, ASSIGN, PRINT, PAIR, LAST, ID, NUM, OP, ESEQ } Kind;

typedef struct Node {
    Kind kind;
    int value; /* a number, an operator, or the index of a name */
    struct Node *left, *right;
} Node;

static char text[TEXT_BYTES], *at = text;
static char names[MOST_NAMES][NAME_BYTES];
static int variables[MOST_NAMES], name_count;

static void fail(const char *message) {
    fprintf(stderr, "slp: %s\n", message);
    exit(1);
}

static Node *node(Kind kind, int value, Node *left, Node *right) {
    Node *made = malloc(sizeof *made);
    if (!made)
        fail("out of memory");
    *made = (Node){kind, value, left, right};
    return made;
}

static int peek(void) {
    at += strspn(at, " \t\r\n");
    return (unsigned char)*at;
}

static int accept(const char *token) {
    peek();
    if (strncmp(at, token, strlen(token)) != 0)
        return 0;
    at += strlen(token);
    return 1;
}

static void expect(const char *token) {
    if (!accept(token))
        fail("syntax error");
}

/* Reads a word and returns its index. The keyword "print" is word 0. */
static int word(void) {
    char spelling[NAME_BYTES] = "";
    if (!isalpha(peek()) || name_count == MOST_NAMES)
        fail("syntax error");
    for (int i = 0; i < NAME_BYTES - 1 && isalpha((unsigned char)*at); i++)
        spelling[i] = *at++;
    for (int i = 0; i < name_count; i++)
        if (strcmp(names[i], spelling) == 0)
            return i;
    strcpy(names[name_count], spelling);
    return name_count++;
}

static Node *stms(void);
static Node *sum(void);

/* factor = INT | NAME | "(" stms "," sum ")" */
static Node *factor(void) {
    if (isdigit(peek()))
        return node(NUM, (int)strtol(at, &at, 10), NULL, NULL);
    if (!accept("(")) {
        int name = word();
        if (name == 0)
            fail("syntax error");
        return node(ID, name, NULL, NULL);
    }
    Node *effects = stms();
    expect(",");
    Node *value = sum();
    expect(")");
    return node(ESEQ, 0, effects, value);
}

/* term = factor { ("*" | "/") factor } */
static Node *term(void) {
    Node *left = factor();
    while (peek() == '*' || peek() == '/') {
        int sign = *at++;
        left = node(OP, sign, left, factor());
    }
    return left;
}

/* sum = term { ("+" | "-") term } */
static Node *sum(void) {
    Node *left = term();
    while (peek() == '+' || peek() == '-') {
        int sign = *at++;
        left = node(OP, sign, left, sum());
    }
    return left;
}

/* list = sum [ "," list ] */
static Node *list(void) {
    Node *first = sum();
    return accept(",") ? node(PAIR, 0, first, list()) : node(LAST, 0, first, NULL);
}

/* stm = NAME ":=" sum | "print" "(" list ")" */
static Node *stm(void) {
    int name = word();
    expect(name == 0 ? "(" : ":=");
    if (name != 0)
        return node(ASSIGN, name, sum(), NULL);
    Node *items = list();
    expect(")");
    return node(PRINT, 0, items, NULL);
}

/* stms = stm { ";" stm } */
static Node *stms(void) {
    Node *left = stm();
    while (accept(";"))
        left = node(COMPOUND, 0, left, stm());
    return left;
}

static int run(const Node *n);

/* Evaluates every item before it prints any. */
static void print(const Node *items) {
    int count = 1;
    for (const Node *item = items; item->right; item = item->right)
        count++;
    int values[count];
    for (int i = 0; i < count; i++, items = items->right)
        values[i] = run(items->left);
    for (int i = 0; i < count; i++)
        printf("%d%c", values[i], i + 1 < count ? ' ' : '\n');
}

static int run(const Node *n) {
    if (n->kind == NUM || n->kind == ID)
        return n->kind == NUM ? n->value : variables[n->value];
    if (n->kind == ASSIGN)
        return variables[n->value] = run(n->left);
    if (n->kind == PRINT) {
        print(n->left);
        return 0;
    }
    int a = run(n->left);
    int b = run(n->right);
    if (n->kind != OP)
        return b;
    if (n->value == '/' && b == 0)
        fail("division by zero");
    return n->value == '+' ? a + b : n->value == '-' ? a - b : n->value == '*' ? a * b : a / b;
}

static void show(const Node *n) {
    static const char *const kinds[] = {"CompoundStm", "AssignStm",   "PrintStm",
                                        "PairExpList", "LastExpList", "IdExp",
                                        "NumExp",      "OpExp",       "EseqExp"};
    static const char *const signs[] = {
        ['+'] = "Plus", ['-'] = "Minus", ['*'] = "Times", ['/'] = "Div"};
    printf("%s(", kinds[n->kind]);
    if (n->kind == NUM)
        printf("%d", n->value);
    if (n->kind == ID || n->kind == ASSIGN)
        printf("%s%s", names[n->value], n->left ? ", " : "");
    if (n->left)
        show(n->left);
    if (n->kind == OP)
        printf(", %s", signs[n->value]);
    if (n->right) {
        printf(", ");
        show(n->right);
    }
    printf(")");
}

int main(int count, char **words) {
    FILE *file = count > 1 ? fopen(words[count - 1], "r") : NULL;
    if (!file || fread(text, 1, TEXT_BYTES, file) == TEXT_BYTES)
        fail("usage: slp [--tree] FILE, of less than 1 MiB");
    strcpy(names[name_count++], "print");
    Node *program = stms();
    if (peek() != '\0')
        fail("syntax error");
    if (strcmp(words[1], "--tree") == 0) {
        show(program);
        printf("\n");
    } else {
        run(program);
    }
    return 0;
}
