/* Growing arrays of any type. A zeroed vector is empty; free(vector.items) releases one.
 *
 *     VECTOR(int) numbers = {0};
 *     VECTOR_PUSH(&numbers, 7);
 *
 * The macros evaluate `vector` more than once, and `item` must not change that vector. */
#ifndef CALF_BASE_VECTOR_H
#define CALF_BASE_VECTOR_H

#include <stddef.h>

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type takes none */                   \
        size_t count, capacity;                                                                    \
    }

/* Makes room for `needed` items in all. The new ones are not initialised. */
#define VECTOR_RESERVE(vector, needed)                                                             \
    ((vector)->capacity < (needed)                                                                 \
         ? (void)((vector)->items = vector_grow((vector)->items, &(vector)->capacity, (needed),    \
                                                sizeof *(vector)->items))                          \
         : (void)0)

#define VECTOR_PUSH(vector, item)                                                                  \
    (VECTOR_RESERVE(vector, (vector)->count + 1),                                                  \
     (void)((vector)->items[(vector)->count++] = (item)))

/* The macros' slow path: at least doubles `*capacity`, and returns the moved items. */
void *vector_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

#endif
