#include <stdio.h>

enum { N = 600 };

static double a[N][N], b[N][N], c[N][N];

static void multiply(void) {
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            double sum = 0;
            for (int k = 0; k < N; k++) sum += a[i][k] * b[k][j];
            c[i][j] = sum;
        }
    }
}

int main(void) {
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            a[i][j] = (i + 2 * j) % 7 * 0.5;
            b[i][j] = (3 * i + j) % 11;
        }
    }
    multiply();
    double total = 0;
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) total += c[i][j];
    }
    printf("%.1f\n", total);
}
