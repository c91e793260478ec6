#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *bytes;
    size_t length, capacity;
} buffer;

static void append(buffer *b, const char *piece, size_t length) {
    if (b->length + length >= b->capacity) {
        b->capacity = 2 * (b->length + length);
        b->bytes = realloc(b->bytes, b->capacity);
        if (!b->bytes) abort();
    }
    memcpy(b->bytes + b->length, piece, length);
    b->length += length;
    b->bytes[b->length] = '\0';
}

static void append_number(buffer *b, unsigned number) {
    char digits[10], *end = digits + sizeof digits, *first = end;
    do *--first = '0' + number % 10; while (number /= 10);
    append(b, first, end - first);
}

static char *game(int from, int to) {
    buffer text = {0};
    for (int i = from; i < to; i++) {
        if (i % 3 == 0) {
            append(&text, "fizz ", 5);
        } else if (i % 5 == 0) {
            append(&text, "buzz ", 5);
        } else {
            append_number(&text, i);
            append(&text, " ", 1);
        }
    }
    return text.bytes;
}

int main(void) {
    char *last = NULL;
    for (int start = 1; start <= 50000; start++) {
        char *text = game(start, start + 200);
        if (!last || strcmp(text, last) > 0) {
            free(last);
            last = text;
        } else {
            free(text);
        }
    }
    puts(last);
}
