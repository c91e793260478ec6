package runtime

import (
	"slices"
	"strings"
	"unsafe"
)

// maxArraySize limits each size of an array, and each product of its leading sizes.
const maxArraySize = 1 << 28

// CheckSizes returns the number of elements in an array of these sizes. It
// fails if one is negative or the array is past the limit.
func CheckSizes(sizes ...int32) int {
	count := int64(1)
	for _, size := range sizes {
		count *= int64(size)
		if size < 0 || size > maxArraySize || count > maxArraySize {
			panic(sizeFailure(sizes, size))
		}
	}
	return int(count)
}

// CheckShape fails unless the declared sizes are valid and are those of the initialiser.
func CheckShape(declared, initialiser []int32) {
	CheckSizes(declared...)
	if !slices.Equal(declared, initialiser) {
		panic(newFailure(wrongShape, sizesText(declared), sizesText(initialiser)))
	}
}

func sizeFailure(sizes []int32, culprit int32) *Failure {
	if culprit < 0 {
		return newFailure(negativeSize, IntText(culprit))
	}
	return newFailure(arrayTooLarge, sizesText(sizes), IntText[int32](maxArraySize))
}

func sizesText(sizes []int32) string {
	var text strings.Builder
	for _, size := range sizes {
		text.WriteString("[" + IntText(size) + "]")
	}
	return text.String()
}

// NewArray returns an array of n zero values. Like the other functions that make
// arrays, it fails on a bad size and past the memory limit.
func NewArray[T any](n int32) []T {
	return newHeapArray[T](n)[:n] // so that Go knows the length, and drops checks of indexes
}

// newHeapArray is not inlined, or Go would put an array of constant size on the
// stack, where a deep recursion has no room for it.
//
//go:noinline
func newHeapArray[T any](n int32) []T {
	if uint32(n) > maxArraySize {
		panic(badSize(n))
	}
	processMeter().reserve(bytesOf[T](int(n)))
	return make([]T, n)
}

// NewArray2 returns n rows of m zero values, sliced from one backing array.
func NewArray2[T any](n, m int32) [][]T {
	count := CheckSizes(n, m)
	if n == 0 {
		return newEmpty[[]T](m, 0)
	}
	processMeter().reserve(bytesOf[T](count) + bytesOf[[]T](int(n)))
	return split(make([]T, count), int(n), int(m))
}

// NewArray3 returns an n × m × k array, sliced from one backing array.
func NewArray3[T any](n, m, k int32) [][][]T {
	count := CheckSizes(n, m, k)
	processMeter().reserve(bytesOf[T](count) + bytesOf[[]T](int(n*m+n)))
	switch {
	case n == 0:
		return newEmpty[[][]T](m, k)
	case m == 0:
		return slices.Repeat([][][]T{newEmpty[[]T](k, 0)}, int(n))
	}
	return split(split(make([]T, count), int(n*m), int(k)), int(n), int(m))
}

// NewGrid returns n rows of zero values. Row is a Go array, and inner are its sizes.
func NewGrid[Row any](n int32, inner ...int32) []Row {
	return newHeapGrid[Row](n, inner)[:n] // as in NewArray
}

func newHeapGrid[Row any](n int32, inner []int32) []Row {
	CheckSizes(append([]int32{n}, inner...)...)
	return newHeapArray[Row](n)
}

func bytesOf[T any](count int) int64 {
	var element *T // a T could be too large for a frame
	return int64(count) * int64(unsafe.Sizeof(*element))
}

// countLiteral counts an initialiser that Go has already made. It may also be an
// array that was counted before, so this only brings the next measurement nearer.
func countLiteral(bytes int64) {
	if meter := processMeter(); meter != nil {
		meter.credit -= min(bytes, largeBlock)
		meter.reserve(0)
	}
}

func split[T any](backing []T, count, length int) [][]T {
	rows := make([][]T, count)
	for i := range rows {
		rows[i], backing = backing[:length:length], backing[length:]
	}
	return rows
}

// ArrayOf returns elements. It fails unless there are n of them.
func ArrayOf[T any](n int32, elements []T) []T {
	countElements(n, len(elements), unsafe.Sizeof(elements[0]))
	return elements
}

// countElements is apart from ArrayOf so that Go inlines that, and so still knows the length.
func countElements(declared int32, count int, size uintptr) {
	if int(declared) != count {
		CheckShape([]int32{declared}, []int32{int32(count)})
	}
	countLiteral(int64(count) * int64(size))
}

// ArrayOf2 returns rows, a rectangular literal or an array from this package.
// It fails unless their sizes are n × m.
func ArrayOf2[T any](n, m int32, rows [][]T) [][]T {
	columns := m
	switch {
	case rows == nil: // the default array has every size 0
		columns = 0
	case len(rows) > 0:
		columns = int32(len(rows[0]))
	case cap(rows) > 0:
		columns, _ = innerSizes(rows)
	default: // the literal {} takes the declared inner size
		rows = newEmpty[[]T](m, 0)
	}
	CheckShape([]int32{n, m}, []int32{int32(len(rows)), columns})
	countLiteral(bytesOf[T](int(n*m)) + bytesOf[[]T](int(n)))
	return rows
}

// ArrayOf3 is ArrayOf2 for sizes n × m × k.
func ArrayOf3[T any](n, m, k int32, planes [][][]T) [][][]T {
	sizes := []int32{int32(len(planes)), m, k}
	switch {
	case planes == nil: // the default array has every size 0
		sizes[1], sizes[2] = 0, 0
	case cap(planes) == 0: // the literal {}
		planes = newEmpty[[][]T](m, k)
	case len(planes) == 0:
		sizes[1], sizes[2] = innerSizes(planes)
	case cap(planes[0]) == 0: // a literal such as {{}, {}}
		sizes[1] = 0
		planes = slices.Repeat([][][]T{newEmpty[[]T](k, 0)}, len(planes))
	case len(planes[0]) == 0:
		sizes[1] = 0
		sizes[2], _ = innerSizes(planes[0])
	default:
		sizes[1], sizes[2] = int32(len(planes[0])), int32(len(planes[0][0]))
	}
	CheckShape([]int32{n, m, k}, sizes)
	countLiteral(bytesOf[T](int(n*m*k)) + bytesOf[[]T](int(n*m+n)))
	return planes
}

// Covers reports whether length is positive and array has that many elements from start on.
func Covers[T any](array []T, start int32, length int64) bool {
	return length > 0 && start >= 0 && int64(start)+length <= int64(len(array))
}

// Window returns the elements that [Covers] has found. Go knows the result's length, and so
// drops the checks of a loop that counts up to it.
func Window[T any](array []T, start int32, length int64) []T { return array[start:][:length] }

// emptyArray lets an array with no rows remember its inner sizes, which may be
// far too large to allocate a sample row for. The array is anchor[:0], and its
// spare capacity, which no other array of rows has, marks it.
type emptyArray[Row any] struct {
	anchor [1]Row
	m, k   int32
}

func newEmpty[Row any](m, k int32) []Row {
	return (&emptyArray[Row]{m: m, k: k}).anchor[:0]
}

// innerSizes returns the sizes that newEmpty was given for rows.
func innerSizes[Row any](rows []Row) (m, k int32) {
	empty := (*emptyArray[Row])(unsafe.Pointer(unsafe.SliceData(rows)))
	return empty.m, empty.k
}
