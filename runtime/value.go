package runtime

import (
	"math"
	"unsafe"
)

// Kind is the type of a tagged value.
type Kind uint8

// The kinds of tagged values.
const (
	IntKind Kind = iota
	RealKind
	BoolKind
	StringKind
)

// String returns the kind's name in messages.
func (k Kind) String() string { return [...]string{"int", "real", "bool", "string"}[k] }

// Value is an int, real, bool or string whose type is known only while the
// program runs. It takes two words and allocates nothing. The zero Value is the
// int 0. Compare values with [Equal], not with ==.
type Value struct {
	tag  *byte  // nil for an int, an element of tags, or a string's bytes
	bits uint64 // the number, the bool, or the string's length
}

// tags is never read or written: only the addresses of its elements matter.
var tags [StringKind + 1]byte

// IntValue tags an int.
func IntValue(n int32) Value { return Value{bits: uint64(uint32(n))} }

// RealValue tags a real.
func RealValue(x float64) Value { return Value{&tags[RealKind], math.Float64bits(x)} }

// BoolValue tags a bool.
func BoolValue(b bool) Value { return Value{&tags[BoolKind], uint64(BoolInt(b))} }

// StringValue tags a string.
func StringValue(text string) Value {
	if text == "" { // its data may be nil
		return Value{tag: &tags[StringKind]}
	}
	return Value{unsafe.StringData(text), uint64(len(text))}
}

// Kind returns the type of v.
func (v Value) Kind() Kind {
	switch v.tag {
	case nil:
		return IntKind
	case &tags[RealKind]:
		return RealKind
	case &tags[BoolKind]:
		return BoolKind
	}
	return StringKind
}

// Int returns the int in v, which must hold one.
func (v Value) Int() int32 { return int32(v.bits) }

// Real returns the real in v, which must hold one.
func (v Value) Real() float64 { return math.Float64frombits(v.bits) }

// Bool returns the bool in v, which must hold one.
func (v Value) Bool() bool { return v.bits != 0 }

// Str returns the string in v, or "" if it holds none.
func (v Value) Str() string {
	if v.Kind() != StringKind {
		return ""
	}
	return unsafe.String(v.tag, v.bits)
}

func (v Value) isNumber() bool { return v.tag == nil || v.tag == &tags[RealKind] }

// number returns an int or a real as a real, which holds every int exactly.
func (v Value) number() float64 {
	if v.tag == nil {
		return float64(v.Int())
	}
	return v.Real()
}
