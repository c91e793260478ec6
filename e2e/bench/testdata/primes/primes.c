#include <stdbool.h>
#include <stdio.h>

static bool is_prime(int n) {
    for (int d = 2; d * d <= n; d++) {
        if (n % d == 0) return false;
    }
    return true;
}

int main(void) {
    int count = 0, passed_at = 0;
    double inverses = 0;
    for (int n = 2; n < 2000000; n++) {
        if (is_prime(n)) {
            count++;
            inverses += 1.0 / n;
            if (passed_at == 0 && inverses > 2.9) passed_at = n;
        }
    }
    printf("%d primes, passed at %d\n", count, passed_at);
}
