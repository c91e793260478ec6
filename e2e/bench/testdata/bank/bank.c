#include <stdio.h>
#include <stdlib.h>

enum { TELLERS = 6 };

struct customer {
    int arrival, work;
    struct customer *next;
};

struct queue {
    struct customer *first, *last;
    int length;
};

static void add(struct queue *q, struct customer *c) {
    if (q->length++ == 0) q->first = c;
    else q->last->next = c;
    q->last = c;
}

static int serve(struct queue *q, int now) {
    struct customer *c = q->first;
    if (q->length == 0 || --c->work > 0) return 0;
    int spent = now - c->arrival;
    q->first = c->next;
    q->length--;
    free(c);
    return spent;
}

int main(void) {
    static struct queue queues[TELLERS];
    int seed = 1, spent = 0;
    for (int now = 0; now < 6000000; now++) {
        seed = (seed * 1103 + 12345) % 1000003;
        struct customer *c = malloc(sizeof *c);
        *c = (struct customer){now, 1 + seed % 10, NULL};
        struct queue *shortest = queues;
        for (int i = 1; i < TELLERS; i++) {
            if (queues[i].length < shortest->length) shortest = &queues[i];
        }
        add(shortest, c);
        for (int i = 0; i < TELLERS; i++) spent += serve(&queues[i], now);
    }
    printf("%d\n", spent);
}
