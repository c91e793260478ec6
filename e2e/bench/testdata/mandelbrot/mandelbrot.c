#include <stdio.h>

enum { SIZE = 1400, LIMIT = 200 };

static int escape(float cx, float cy) {
    float x = 0, y = 0;
    int turns = 0;
    for (; turns < LIMIT && x * x + y * y <= 4; turns++) {
        float next = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next;
    }
    return turns;
}

int main(void) {
    int inside = 0;
    double light = 0;
    for (int row = 0; row < SIZE; row++) {
        for (int col = 0; col < SIZE; col++) {
            int turns = escape(3.0f * col / SIZE - 2, 3.0f * row / SIZE - 1.5f);
            if (turns == LIMIT) inside++;
            else light += 255.0f * turns / LIMIT;
        }
    }
    printf("%d\n%d\n", inside, (int)light);
}
