#include <stdio.h>

enum { N = 60000 };

static int numbers[N];

static void sort(int *v, int n) {
    for (int i = 1; i < n; i++) {
        int key = v[i], j = i - 1;
        for (; j >= 0 && v[j] > key; j--) v[j + 1] = v[j];
        v[j + 1] = key;
    }
}

int main(void) {
    int seed = 1;
    for (int i = 0; i < N; i++) numbers[i] = seed = seed * 1103515245 + 12345;
    sort(numbers, N);
    int checksum = 0;
    for (int i = 0; i < N; i++) checksum = checksum * 31 + numbers[i];
    printf("%d\n", checksum);
}
