/* Eight queens: shows the first way to place them so that none attacks another, and counts all. */
#include <stdio.h>

int column[8]; /* of the queen in each row */

int is_safe(int row, int place) {
    for (int above = 0; above < row; above++) {
        int sideways = column[above] - place;
        if (sideways == 0 || sideways == row - above || sideways == above - row)
            return 0;
    }
    return 1;
}

void show(void) {
    for (int row = 0; row < 8; row++)
        for (int place = 0; place < 8; place++)
            printf("%c%c", column[row] == place ? 'Q' : '.', place < 7 ? ' ' : '\n');
}

int solutions;

void fill(int row) {
    if (row == 8) {
        if (++solutions == 1)
            show();
        return;
    }
    for (int place = 0; place < 8; place++)
        if (is_safe(row, place)) {
            column[row] = place;
            fill(row + 1);
        }
}

int main(void) {
    fill(0);
    printf("%d solutions\n", solutions);
    return 0;
}
