package main

import "fmt"

func isPrime(n int32) bool {
	for d := int32(2); d*d <= n; d++ {
		if n%d == 0 {
			return false
		}
	}
	return true
}

func main() {
	var count, passedAt int32
	inverses := 0.0
	for n := int32(2); n < 2000000; n++ {
		if isPrime(n) {
			count++
			inverses += 1 / float64(n)
			if passedAt == 0 && inverses > 2.9 {
				passedAt = n
			}
		}
	}
	fmt.Println(count, "primes, passed at", passedAt)
}
