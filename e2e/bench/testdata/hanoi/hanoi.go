package main

import "fmt"

var moves, toMiddle int32

func move(discs, from, to, spare int32) {
	if discs == 0 {
		return
	}
	move(discs-1, from, spare, to)
	moves++
	if to == 2 {
		toMiddle++
	}
	move(discs-1, spare, to, from)
}

func main() {
	move(26, 1, 3, 2)
	fmt.Printf("%d\n%d\n", moves, toMiddle)
}
