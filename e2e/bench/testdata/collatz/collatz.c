#include <inttypes.h>
#include <stdio.h>

int main(void) {
    int64_t best = 0, longest = 0;
    for (int64_t start = 1; start < 1000000; start++) {
        int64_t steps = 0;
        for (int64_t n = start; n != 1; steps++) n = n % 2 != 0 ? 3 * n + 1 : n / 2;
        if (steps > longest) {
            best = start;
            longest = steps;
        }
    }
    printf("%" PRId64 " %" PRId64 "\n", best, longest);
}
