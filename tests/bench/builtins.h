/* The built-in functions of mc, for gcc to compile the programs with. */
#include <stdio.h>

static inline void print(int number) {
    printf("%d\n", number);
}

static inline int input(void) {
    int number = 0;
    return scanf("%d", &number) == 1 ? number : 0;
}
