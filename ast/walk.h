/* Looks at any node without knowing its kind, for the passes that treat all kinds alike. */
#ifndef CALF_AST_WALK_H
#define CALF_AST_WALK_H

#include <stddef.h>

#include "ast/node.h"

/* One named child, or one named list of children. Both are NULL where it was left out. */
typedef struct {
    const char *role;
    const Node *node;
    const NodeList *list;
} Field;

enum { NODE_MAX_FIELDS = 4 };

/* Fills `fields` in the order of the text, and returns how many a node of this kind has. */
size_t node_fields(const Node *node, Field fields[NODE_MAX_FIELDS]);

/* Calls `visit` on each child that is present, in the order of the text. */
void node_visit_children(const Node *node, void (*visit)(const Node *child, void *context),
                         void *context);

/* These return a lower-case word, such as "binary" or "int". */
const char *node_kind_name(NodeKind kind);
const char *keyword_name(Keyword keyword);

#endif
