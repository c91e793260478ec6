#include <stdbool.h>
#include <stdio.h>

enum { LARGEST = 13 };

static int size, solutions;
static bool column[LARGEST], rising[2 * LARGEST], falling[2 * LARGEST];

static void place(int row) {
    if (row == size) {
        solutions++;
        return;
    }
    for (int col = 0; col < size; col++) {
        int up = row + col, down = row - col + size;
        if (!column[col] && !rising[up] && !falling[down]) {
            column[col] = rising[up] = falling[down] = true;
            place(row + 1);
            column[col] = rising[up] = falling[down] = false;
        }
    }
}

int main(void) {
    for (size = 1; size <= LARGEST; size++) {
        solutions = 0;
        place(0);
        printf("%d: %d\n", size, solutions);
    }
}
