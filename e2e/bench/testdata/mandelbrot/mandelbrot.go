package main

import "fmt"

const (
	size  = 1400
	limit = 200
)

// The conversions of products cost nothing, and keep arm64 from fusing them.
func escape(cx, cy float32) int32 {
	var x, y float32
	var turns int32
	for ; turns < limit; turns++ {
		xx, yy := float32(x*x), float32(y*y)
		if xx+yy > 4 {
			break
		}
		x, y = xx-yy+cx, float32(2*x*y)+cy
	}
	return turns
}

func main() {
	var inside int32
	var light float64
	for row := range int32(size) {
		for col := range int32(size) {
			turns := escape(3*float32(col)/size-2, 3*float32(row)/size-1.5)
			if turns == limit {
				inside++
			} else {
				light += float64(255 * float32(turns) / limit)
			}
		}
	}
	fmt.Printf("%d\n%d\n", inside, int32(light))
}
