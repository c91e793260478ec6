package main

import "fmt"

func sort(v []int32) {
	if len(v) > 1 {
		middle := partition(v)
		sort(v[:middle])
		sort(v[middle+1:])
	}
}

func partition(v []int32) int {
	last := len(v) - 1
	pivot, next := v[last], 0
	for i, x := range v[:last] {
		if x < pivot {
			v[i], v[next] = v[next], x
			next++
		}
	}
	v[next], v[last] = pivot, v[next]
	return next
}

func main() {
	numbers := make([]int32, 3000000)
	seed := int32(1)
	for i := range numbers {
		seed = seed*1103515245 + 12345
		numbers[i] = seed
	}
	sort(numbers)
	var checksum int32
	for _, x := range numbers {
		checksum = checksum*31 + x
	}
	fmt.Println(checksum)
}
