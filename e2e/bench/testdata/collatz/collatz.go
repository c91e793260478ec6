package main

import "fmt"

func main() {
	var best, longest int64
	for start := int64(1); start < 1000000; start++ {
		var steps int64
		for n := start; n != 1; steps++ {
			if n%2 != 0 {
				n = 3*n + 1
			} else {
				n /= 2
			}
		}
		if steps > longest {
			best, longest = start, steps
		}
	}
	fmt.Println(best, longest)
}
