package main

import "fmt"

func sort(v []int32) {
	for i := 1; i < len(v); i++ {
		key, j := v[i], i-1
		for j >= 0 && v[j] > key {
			v[j+1] = v[j]
			j--
		}
		v[j+1] = key
	}
}

func main() {
	numbers := make([]int32, 60000)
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
