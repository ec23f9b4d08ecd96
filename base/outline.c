#include "base/outline.h"

void margin_write(FILE *out, Margin *margin, unsigned depth, bool is_last) {
    if (depth > 0 && depth <= OUTLINE_MAX_INDENT)
        margin->is_last[depth - 1] = is_last;
    for (unsigned level = 0; level < depth && level < OUTLINE_MAX_INDENT; level++) {
        if (level + 1 == depth)
            fputs(is_last ? "└─ " : "├─ ", out);
        else
            fputs(margin->is_last[level] ? "   " : "│  ", out);
    }
    if (depth > OUTLINE_MAX_INDENT)
        fprintf(out, "[%u] ", depth);
}
