package main

import "fmt"

const n = 600

func newMatrix() [][]float64 {
	cells := make([]float64, n*n)
	rows := make([][]float64, n)
	for i := range rows {
		rows[i] = cells[i*n : (i+1)*n]
	}
	return rows
}

func multiply(a, b, c [][]float64) {
	for i, row := range a {
		for j := range c[i] {
			sum := 0.0
			for k, x := range row {
				sum += x * b[k][j]
			}
			c[i][j] = sum
		}
	}
}

func main() {
	a, b, c := newMatrix(), newMatrix(), newMatrix()
	for i := range int32(n) {
		for j := range int32(n) {
			a[i][j] = float64((i+2*j)%7) * 0.5
			b[i][j] = float64((3*i + j) % 11)
		}
	}
	multiply(a, b, c)
	total := 0.0
	for _, row := range c {
		for _, x := range row {
			total += x
		}
	}
	fmt.Printf("%.1f\n", total)
}
