package runtime

import "math/bits"

// Div returns a / b. It fails if b is zero.
func Div[T int32 | int64 | float64](a, b T) T {
	if b == 0 {
		panic(zeroDivisor[T]{a, divisionByZero})
	}
	return a / b
}

// Rem returns a % b. It fails if b is zero.
func Rem[T int32 | int64](a, b T) T {
	if b == 0 {
		panic(zeroDivisor[T]{a, remainderByZero})
	}
	return a % b
}

// Pow returns a to the power b, wrapping. A negative exponent gives the
// truncated reciprocal, and fails if a is zero.
func Pow(a, b int32) int32 {
	if b < 0 {
		if a == 0 {
			panic(negativePowerOfZero(b))
		}
		if a < -1 || a > 1 {
			return 0
		}
		b &= 1
	}
	power := int32(1)
	for ; b != 0; b >>= 1 {
		if b&1 != 0 {
			power *= a
		}
		a *= a
	}
	return power
}

// Truncate drops the fraction of x. It fails on NaN and outside the range of an int.
func Truncate(x float64) int32 {
	if x > -1<<31-1 && x < 1<<31 {
		return int32(x)
	}
	panic(unfitReal(x))
}

// WholeQuotient returns Truncate(Div(float64(a), float64(b))).
func WholeQuotient(a, b int32) int32 {
	if b == 0 {
		panic(zeroDivisor[int32]{a, divisionByZero})
	}
	if b == -1 && a == -1<<31 {
		panic(unfitReal(1 << 31))
	}
	return a / b
}

// AddQuotient returns Truncate(float64(a) + float64(b)/float64(c)), for a small c that is not zero.
func AddQuotient(a, b, c int32) int32 {
	sum := (int64(a)*int64(c) + int64(b)) / int64(c)
	if sum != int64(int32(sum)) {
		panic(unfitReal(float64(a) + float64(b)/float64(c)))
	}
	return int32(sum)
}

// Truncate64 is Truncate for an int of 64 bits.
func Truncate64(x float64) int64 {
	if x >= -1<<63 && x < 1<<63 {
		return int64(x)
	}
	panic(unfitReal(x))
}

// Quotient returns a / b as a real, for two numbers. It fails if b is zero.
func Quotient(a, b Value) Value { return RealValue(Div(numbers("/", a, b))) }

// BoolInt returns 1 for true and 0 for false.
func BoolInt(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// Both returns a && b; as arguments, both have been evaluated.
func Both(a, b bool) bool { return a && b }

// Either returns a || b; as arguments, both have been evaluated.
func Either(a, b bool) bool { return a || b }

// Fibonacci returns term n of 0, 1, 1, 2…, wrapping. It fails if n is negative.
func Fibonacci(n int32) int32 {
	if n < 0 {
		panic(newFailure(negativeFibonacci, IntText(n)))
	}
	// Each bit of n takes the pair F(k), F(k+1) to 2k or 2k+1.
	var term, next int32 = 0, 1
	for bit := bits.Len32(uint32(n)) - 1; bit >= 0; bit-- {
		term, next = term*(2*next-term), term*term+next*next
		if n>>bit&1 != 0 {
			term, next = next, term+next
		}
	}
	return term
}

// Set is the old name of [NotNil].
//
// Deprecated: use [NotNil].
func Set[T any](p *T) *T { return NotNil(p) }

// NotNil returns p. It fails if the object is unset.
func NotNil[T any](p *T) *T {
	if p == nil {
		panic(unsetObject)
	}
	return p
}
