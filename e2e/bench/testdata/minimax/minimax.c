#include <stdio.h>

static int b[3][3], visited;

static int wins(int p) {
    for (int i = 0; i < 3; i++) {
        if (b[i][0] == p && b[i][1] == p && b[i][2] == p) return 1;
        if (b[0][i] == p && b[1][i] == p && b[2][i] == p) return 1;
    }
    return b[1][1] == p && ((b[0][0] == p && b[2][2] == p) || (b[0][2] == p && b[2][0] == p));
}

static int score(int player, int free) {
    visited++;
    if (wins(-player)) return -1;
    if (free == 0) return 0;
    int best = -1;
    for (int r = 0; r < 3; r++) {
        for (int c = 0; c < 3; c++) {
            if (b[r][c] != 0) continue;
            b[r][c] = player;
            int value = -score(-player, free - 1);
            b[r][c] = 0;
            if (value > best) best = value;
        }
    }
    return best;
}

int main(void) {
    int total = 0;
    for (int i = 0; i < 40; i++) total += score(1, 9);
    printf("%d %d\n", total, visited);
}
