package runtime

import (
	"strconv"
	"strings"
)

// maxStringLength is the limit of one string, in bytes.
const maxStringLength = 1 << 30

// IntText returns n in decimal.
func IntText[T int32 | int64](n T) string { return strconv.FormatInt(int64(n), 10) }

// BoolText returns "true" or "false".
func BoolText(b bool) string { return strconv.FormatBool(b) }

// CharText returns c as a string, or U+FFFD if c is no code point.
func CharText(c rune) string { return string(c) }

// RealText returns a 64-bit real in the program's format.
func (s *System) RealText(x float64) string { return s.program.Reals.Text(x, 64) }

// Real32Text returns a 32-bit real in the program's format.
func (s *System) Real32Text(x float32) string { return s.program.Reals.Text(float64(x), 32) }

// ValueText returns a tagged value as it is printed.
func (s *System) ValueText(v Value) string {
	switch v.Kind() {
	case IntKind:
		return IntText(v.Int())
	case RealKind:
		return s.RealText(v.Real())
	case BoolKind:
		return BoolText(v.Bool())
	default:
		return v.Str()
	}
}

// ObjectText returns "<class>", or "null" for an unset object.
func ObjectText[T any](p *T, class string) string {
	if p == nil {
		return "null"
	}
	return "<" + class + ">"
}

// ArrayText returns "{a, b}", with each element as text gives it.
func ArrayText[T any](a []T, text func(T) string) string {
	var out strings.Builder
	out.WriteByte('{')
	for i, element := range a {
		if i > 0 {
			out.WriteString(", ")
		}
		out.WriteString(text(element))
	}
	out.WriteByte('}')
	return out.String()
}

// ArrayText2 is ArrayText for two dimensions: "{{a, b}, {c, d}}".
func ArrayText2[T any](a [][]T, text func(T) string) string {
	return ArrayText(a, func(row []T) string { return ArrayText(row, text) })
}

// ArrayText3 is ArrayText for three dimensions.
func ArrayText3[T any](a [][][]T, text func(T) string) string {
	return ArrayText(a, func(plane [][]T) string { return ArrayText2(plane, text) })
}

// Join returns a + b. It fails past the limit of one string.
func Join(a, b string) string {
	if len(a) > maxStringLength-len(b) {
		panic(longString(int64(len(a)) + int64(len(b))))
	}
	return a + b
}

// Concat joins parts with one allocation. It fails past the limit of one string.
func Concat(parts ...string) string {
	var length int64
	for _, part := range parts {
		if length += int64(len(part)); length > maxStringLength {
			panic(longString(length))
		}
	}
	var out strings.Builder
	out.Grow(int(length))
	for _, part := range parts {
		out.WriteString(part)
	}
	return out.String()
}
