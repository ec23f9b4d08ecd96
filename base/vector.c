#include "base/vector.h"

#include "base/memory.h"

enum { FIRST_CAPACITY = 16 };

void *vector_grow(void *items, size_t *capacity, size_t needed, size_t item_size) {
    size_t doubled = *capacity ? 2 * *capacity : FIRST_CAPACITY;
    *capacity = doubled > needed ? doubled : needed;
    return memory_resize(items, *capacity, item_size);
}
