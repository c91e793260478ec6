package runtime

import "testing"

func TestRowsDoNotOverlap(t *testing.T) {
	a, count := NewArray3[int32](2, 2, 3), int32(0)
	for _, plane := range a {
		for _, row := range plane {
			for i := range row {
				row[i], count = count, count+1
			}
		}
	}
	want(t, ArrayText3(a, IntText), "{{{0, 1, 2}, {3, 4, 5}}, {{6, 7, 8}, {9, 10, 11}}}")
	want(t, ArrayText2(NewArray2[bool](2, 0), BoolText), "{{}, {}}")
	want(t, ArrayText3(NewArray3[bool](2, 0, 5), BoolText), "{{}, {}}")
}

func TestSizeLimits(t *testing.T) {
	const limit = " is past the limit of 268435456 elements"
	wantFailure(t, "array size -1 is negative", func() { NewArray[bool](-1) })
	wantFailure(t, "array size -2 is negative", func() { NewArray3[bool](0, 1, -2) })
	wantFailure(t, "array size -1 is negative", func() { ArrayOf(-1, []bool{}) })
	wantFailure(t, "an array of size [268435457]"+limit, func() { NewArray[bool](maxArraySize + 1) })
	wantFailure(t, "an array of size [0][268435457]"+limit, func() { NewArray2[bool](0, maxArraySize+1) })
	wantFailure(t, "an array of size [65536][65536][0]"+limit, func() { NewArray3[bool](1<<16, 1<<16, 0) })
	wantFailure(t, "array size -3 is negative", func() { NewGrid[[4]bool](-3, 4) })
	wantFailure(t, "an array of size [65536][65536]"+limit, func() { NewGrid[[1 << 16]bool](1<<16, 1<<16) })
	want(t, len(NewGrid[[2][3]bool](5, 2, 3)), 5)
	want(t, len(NewArray3[float64](0, maxArraySize, maxArraySize)), 0)
}

// Every pair of shapes with sizes up to 2, which covers every way of being empty.
func TestArrayOfAcceptsOnlyTheSameSizes(t *testing.T) {
	for i := range int32(27 * 27) {
		n, m, k := i%3, i/3%3, i/9%3
		x, y, z := i/27%3, i/81%3, i/243
		want(t, failureOf(func() { ArrayOf(n, NewArray[int](x)) }) == nil, n == x)
		want(t, failureOf(func() { ArrayOf2(n, m, NewArray2[int](x, y)) }) == nil, n == x && m == y)
		want(t, failureOf(func() { ArrayOf3(n, m, k, NewArray3[int](x, y, z)) }) == nil, n == x && m == y && k == z)
	}
}

func TestEmptyLiteralsTakeTheDeclaredSizes(t *testing.T) {
	const declared = "the array is declared with size "
	wantFailure(t, declared+"[0][4], but its initialiser has size [0][3]", func() {
		ArrayOf2(0, 4, ArrayOf2(0, 3, [][]int{}))
	})
	wantFailure(t, declared+"[0][1][1], but its initialiser has size [0][2][3]", func() {
		ArrayOf3(0, 1, 1, ArrayOf3(0, 2, 3, [][][]int{}))
	})
	wantFailure(t, declared+"[2][0][4], but its initialiser has size [2][0][5]", func() {
		ArrayOf3(2, 0, 4, ArrayOf3(2, 0, 5, [][][]int{{}, {}}))
	})
}

func TestArrayOfShares(t *testing.T) {
	a := NewArray2[int](1, 1)
	ArrayOf2(1, 1, a)[0][0] = 7
	want(t, a[0][0], 7)
}
