#include <stdio.h>

static int moves, to_middle;

static void move(int discs, int from, int to, int spare) {
    if (discs == 0) return;
    move(discs - 1, from, spare, to);
    moves++;
    if (to == 2) to_middle++;
    move(discs - 1, spare, to, from);
}

int main(void) {
    move(26, 1, 3, 2);
    printf("%d\n%d\n", moves, to_middle);
}
