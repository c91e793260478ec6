#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Writes a number so that it ends at end, and returns where it starts. */
static char *prepend_number(char *end, uint64_t number) {
    do *--end = '0' + number % 10; while (number /= 10);
    return end;
}

/* Avoids printf, which would take most of the time. */
static void table(int64_t n) {
    char line[80], *end = line + sizeof line;
    end[-1] = '\n';
    for (int64_t j = 1; j <= 2000; j++) {
        char *first = prepend_number(end - 1, n * j);
        first = prepend_number(memcpy(first - 3, " = ", 3), j);
        first = prepend_number(memcpy(first - 3, " x ", 3), n);
        fwrite(first, 1, end - first, stdout);
    }
}

int main(void) {
    static char buffer[64 << 10];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    for (int64_t i = 1; i <= 2000; i++) table(i);
}
