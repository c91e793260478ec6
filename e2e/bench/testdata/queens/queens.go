package main

import "fmt"

const largest = 13

type board struct {
	size, solutions int32
	column          [largest]bool
	rising, falling [2 * largest]bool
}

func (b *board) place(row int32) {
	if row == b.size {
		b.solutions++
		return
	}
	for col := range b.size {
		up, down := row+col, row-col+b.size
		if !b.column[col] && !b.rising[up] && !b.falling[down] {
			b.column[col], b.rising[up], b.falling[down] = true, true, true
			b.place(row + 1)
			b.column[col], b.rising[up], b.falling[down] = false, false, false
		}
	}
}

func main() {
	for size := int32(1); size <= largest; size++ {
		b := board{size: size}
		b.place(0)
		fmt.Printf("%d: %d\n", size, b.solutions)
	}
}
