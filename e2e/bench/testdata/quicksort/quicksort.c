#include <stdio.h>

enum { N = 3000000 };

static int numbers[N];

static void swap(int *a, int *b) {
    int kept = *a;
    *a = *b;
    *b = kept;
}

static int partition(int *v, int low, int high) {
    int pivot = v[high], next = low;
    for (int i = low; i < high; i++) {
        if (v[i] < pivot) swap(&v[i], &v[next++]);
    }
    swap(&v[next], &v[high]);
    return next;
}

static void sort(int *v, int low, int high) {
    if (low < high) {
        int middle = partition(v, low, high);
        sort(v, low, middle - 1);
        sort(v, middle + 1, high);
    }
}

int main(void) {
    int seed = 1;
    for (int i = 0; i < N; i++) numbers[i] = seed = seed * 1103515245 + 12345;
    sort(numbers, 0, N - 1);
    int checksum = 0;
    for (int i = 0; i < N; i++) checksum = checksum * 31 + numbers[i];
    printf("%d\n", checksum);
}
