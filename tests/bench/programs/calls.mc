// Small functions called in a loop: the points of a grid that lie in a ring.
int absolute(int x) { return x < 0 ? -x : x; }

int larger(int a, int b) {
    if (a > b) return a;
    return b;
}

int square(int x) { return x * x; }

int in_ring(int x, int y, int radius) {
    int distance = square(x) + square(y);
    return distance <= square(radius) && 4 * distance >= square(radius);
}

int main(void) {
    int radius = input(), inside = 0, steps = 0;
    for (int x = -radius; x <= radius; x++) {
        for (int y = -radius; y <= radius; y++) {
            if (in_ring(x, y, radius)) {
                inside++;
                steps += larger(absolute(x), absolute(y));
            }
        }
    }
    printf("%d %d\n", inside, steps);
    return 0;
}
