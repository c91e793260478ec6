package main

import "fmt"

type node struct {
	value       int32
	left, right *node
}

func build(depth, value int32) *node {
	n := &node{value: value}
	if depth > 0 {
		n.left = build(depth-1, value+1)
		n.right = build(depth-1, value+2)
	}
	return n
}

func (n *node) sum() int32 {
	if n == nil {
		return 0
	}
	return n.value + n.left.sum() + n.right.sum()
}

func main() {
	kept := build(18, 1)
	var total int32
	for round := range int32(120) {
		total += build(14, round).sum()
	}
	fmt.Printf("%d\n%d\n", total, kept.sum())
}
