// A state machine driven by a switch: it counts the words, numbers and comments of a text.
int text[20000];
int alphabet[16] = {'a', 'e', 't', 'n', 's', 'o', 'r', 'i', '1', '2', '7', ' ', ' ', ' ', '#', '\n'};

int main(void) {
    int rounds = input(), n = 20000, seed = 1;
    int state = 0, words = 0, numbers = 0, comments = 0;
    for (int i = 0; i < n; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        text[i] = alphabet[seed % 16];
    }
    for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < n; i++) {
            int c = text[i];
            switch (state) {
            case 0:
                if (c >= 'a') state = 1;
                else if (c >= '0') state = 2;
                else if (c == '#') state = 3;
                break;
            case 1:
                if (c < '0') {
                    words++;
                    state = 0;
                }
                break;
            case 2:
                if (c < '0' || c > '9') {
                    numbers++;
                    state = 0;
                }
                break;
            default:
                if (c == '\n') {
                    comments++;
                    state = 0;
                }
            }
        }
    }
    printf("%d %d %d\n", words, numbers, comments);
    return 0;
}
