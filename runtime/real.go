package runtime

import (
	"math"
	"strconv"
)

// RealFormat is a way of writing reals. All of them write inf, -inf and nan.
type RealFormat uint8

// The formats of reals.
const (
	// Shortest has the fewest digits that read back the same: 3.0, 0.1, 1e+16.
	Shortest RealFormat = iota
	// ShortestBare is Shortest without the ".0" of a whole number.
	ShortestBare
	// FourDecimals rounds to four decimals and drops trailing zeros but one.
	FourDecimals
)

// Text returns x as text. bits is the precision of its type, 32 or 64.
func (f RealFormat) Text(x float64, bits int) string {
	var buffer [32]byte
	return string(f.Append(buffer[:0], x, bits))
}

// Append appends x to dst as text. bits is the precision of its type, 32 or 64.
func (f RealFormat) Append(dst []byte, x float64, bits int) []byte {
	switch {
	case math.IsNaN(x):
		return append(dst, "nan"...)
	case math.IsInf(x, 1):
		return append(dst, "inf"...)
	case math.IsInf(x, -1):
		return append(dst, "-inf"...)
	case f == FourDecimals:
		return appendFourDecimals(dst, x)
	case needsExponent(math.Abs(x), bits):
		return strconv.AppendFloat(dst, x, 'e', -1, bits)
	}
	dst = strconv.AppendFloat(dst, x, 'f', -1, bits)
	if f == Shortest && x == math.Trunc(x) {
		dst = append(dst, ".0"...)
	}
	return dst
}

// needsExponent compares at the type's own precision, because the rule is about
// the shortest digits: the float nearest 1e-4 lies below it, yet reads 0.0001.
func needsExponent(size float64, bits int) bool {
	if bits == 32 {
		return size != 0 && (float32(size) < 1e-4 || float32(size) >= 1e16)
	}
	return size != 0 && (size < 1e-4 || size >= 1e16)
}

func appendFourDecimals(dst []byte, x float64) []byte {
	if units, ok := tenThousandths(math.Abs(x)); ok {
		if x < 0 && units != 0 {
			dst = append(dst, '-')
		}
		dst = strconv.AppendUint(dst, units/1e4, 10)
		point := len(dst)
		dst = strconv.AppendUint(dst, 1e4+units%1e4, 10) // the 1 keeps leading zeros
		dst[point] = '.'
	} else {
		dst = strconv.AppendFloat(dst, x, 'f', 4, 64)
	}
	for dst[len(dst)-1] == '0' && dst[len(dst)-2] != '.' {
		dst = dst[:len(dst)-1]
	}
	return dst
}

// tenThousandths returns size × 10⁴ rounded exactly, ties to even, unless size
// is too large. It is several times quicker than strconv's general rounding.
func tenThousandths(size float64) (units uint64, ok bool) {
	if size >= 1<<48 {
		return 0, false
	}
	if size < 1.0/(1<<15) {
		return 0, true
	}
	// size is mantissa × 2^(exponent-53), and 10⁴ is 625 × 2⁴.
	fraction, exponent := math.Frexp(size)
	scaled := uint64(fraction*(1<<53)) * 625
	shift := 49 - exponent
	units = scaled >> shift
	rest, half := scaled-units<<shift, uint64(1)<<(shift-1)
	if rest > half || rest == half && units%2 == 1 {
		units++
	}
	return units, true
}
