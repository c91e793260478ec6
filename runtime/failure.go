package runtime

import (
	goruntime "runtime"
	"slices"
	"strconv"
	"strings"
	"unsafe"
)

// Failure is the reason why a program stopped early: nearly always a run-time
// error, but also output that cannot be written, or a bug in aula.
type Failure struct {
	key       messageKey
	arguments []string
	reason    *Failure // if not nil, one more argument, in the same language
	// makingObject says that a native program had no memory for a new object.
	makingObject bool
}

func newFailure(key messageKey, arguments ...string) *Failure {
	return &Failure{key: key, arguments: arguments}
}

// Message says what failed, in the language of locale.
func (f *Failure) Message(locale string) string {
	if f.reason == nil {
		return f.key.text(locale, f.arguments...)
	}
	return f.key.text(locale, append(slices.Clip(f.arguments), f.reason.Message(locale))...)
}

// IsExhaustion reports whether the program used up something of which the two
// engines do not need the same amount.
func (f *Failure) IsExhaustion() bool { return f.key == tooDeep || f.key == outOfMemory }

// Error returns the message in English.
func (f *Failure) Error() string { return f.Message("en") }

// MissingReturn is the failure of a function with a result that reached its end.
func MissingReturn(function string) *Failure { return newFailure(missingReturn, function) }

// TooDeep is the failure of runaway recursion. A native function raises it on
// entry, so [System.Run] leaves that frame out and reports the line of the call.
func TooDeep() *Failure { return newFailure(tooDeep) }

// IndexFailure is the failure of an index outside a dimension of that length.
func IndexFailure(index, length int) *Failure {
	if length == 0 {
		return newFailure(indexOfEmpty, strconv.Itoa(index))
	}
	return newFailure(indexOutside, strconv.Itoa(index), strconv.Itoa(length-1))
}

// UnsetFailure is the failure of using a member of an unset object.
func UnsetFailure() *Failure { return newFailure(unsetObject) }

// ColourFailure is the failure of a shape whose colour is not one.
func ColourFailure(colour string) *Failure { return newFailure(badColour, quote(colour)) }

// NotFiniteFailure is the failure of a shape that was given an infinity or NaN.
func NotFiniteFailure(shape string, number float64) *Failure {
	return newFailure(notFinite, shape, numberText(number))
}

// BugFailure describes a panic that [AsFailure] does not know as a bug in aula.
func BugFailure(recovered any) *Failure {
	detail := "panic"
	switch value := recovered.(type) {
	case error:
		detail = strings.TrimPrefix(value.Error(), "runtime error: ")
	case string:
		detail = value
	}
	return newFailure(bug, detail)
}

// AsFailure returns the failure that a recovered panic stands for: one raised by
// this package, or Go's own for a bad index or a nil pointer.
func AsFailure(recovered any) (*Failure, bool) {
	switch value := recovered.(type) {
	case *Failure:
		return value, true
	case lazyFailure:
		return value.failure(), true
	case goruntime.Error:
		return fromGoError(value)
	}
	return nil, false
}

func fromGoError(err goruntime.Error) (*Failure, bool) {
	text := err.Error()
	if strings.Contains(text, "nil pointer dereference") {
		return UnsetFailure(), true
	}
	if !strings.HasPrefix(text, "runtime error: index out of range [") {
		return nil, false
	}
	// Go's text omits the length for a negative index, and reflect is costly to
	// link, so this reads the first fields of runtime.boundsError in place.
	type bounds struct {
		index  int64
		length int
	}
	value := (*bounds)((*[2]unsafe.Pointer)(unsafe.Pointer(&err))[1])
	return IndexFailure(int(value.index), value.length), true
}

// lazyFailure is a panic value that holds only the operands. A helper that
// raises one makes no call, and so stays small enough to inline.
type lazyFailure interface{ failure() *Failure }

type (
	zeroDivisor[T int32 | int64 | float64] struct {
		dividend T
		key      messageKey
	}
	negativePowerOfZero int32
	unfitReal           float64
	longString          int64
	badSize             int32
)

func (k messageKey) failure() *Failure { return newFailure(k) }

func (z zeroDivisor[T]) failure() *Failure {
	if dividend, isReal := any(z.dividend).(float64); isReal {
		return newFailure(z.key, numberText(dividend))
	}
	return newFailure(z.key, IntText(int64(z.dividend)))
}

func (exponent negativePowerOfZero) failure() *Failure {
	return newFailure(zeroToNegative, IntText(int32(exponent)))
}

func (x unfitReal) failure() *Failure { return newFailure(realOutsideInt, numberText(float64(x))) }

func (length longString) failure() *Failure {
	return newFailure(stringTooLong, IntText(int64(length)), IntText[int64](maxStringLength))
}

func (n badSize) failure() *Failure { return sizeFailure([]int32{int32(n)}, int32(n)) }

// numberText writes a real in a message. It has no ".0", so that an int reads
// the same whether or not it was widened on its way to the failure.
func numberText(x float64) string { return ShortestBare.Text(x, 64) }

// quote writes the user's text in a message: on one line, and not at any length.
func quote(text string) string {
	const longest = 40
	count := 0
	for offset := range text {
		count++
		if count > longest {
			return strconv.Quote(text[:offset] + "…")
		}
	}
	return strconv.Quote(text)
}
