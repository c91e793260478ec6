package main

import (
	"fmt"
	"strconv"
	"strings"
)

func game(from, to int32) string {
	var text strings.Builder
	for i := from; i < to; i++ {
		switch {
		case i%3 == 0:
			text.WriteString("fizz ")
		case i%5 == 0:
			text.WriteString("buzz ")
		default:
			text.WriteString(strconv.Itoa(int(i)))
			text.WriteByte(' ')
		}
	}
	return text.String()
}

func main() {
	last := ""
	for start := int32(1); start <= 50000; start++ {
		last = max(last, game(start, start+200))
	}
	fmt.Println(last)
}
