#include <stdio.h>
#include <stdlib.h>

typedef struct node {
    int value;
    struct node *left, *right;
} node;

static node *build(int depth, int value) {
    node *n = malloc(sizeof *n);
    if (!n) abort();
    n->value = value;
    n->left = depth > 0 ? build(depth - 1, value + 1) : NULL;
    n->right = depth > 0 ? build(depth - 1, value + 2) : NULL;
    return n;
}

static int sum(const node *n) {
    return n ? n->value + sum(n->left) + sum(n->right) : 0;
}

static void drop(node *n) {
    if (!n) return;
    drop(n->left);
    drop(n->right);
    free(n);
}

int main(void) {
    node *kept = build(18, 1);
    int total = 0;
    for (int round = 0; round < 120; round++) {
        node *tree = build(14, round);
        total += sum(tree);
        drop(tree);
    }
    printf("%d\n%d\n", total, sum(kept));
}
