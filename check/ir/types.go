package ir

import (
	"strconv"
	"strings"
)

// A Kind is a family of types.
type Kind uint8

// The kinds of types.
const (
	KindInvalid Kind = iota // an expression with an error; never in a Program
	KindVoid
	KindBool
	KindChar // a code point, held in 32 signed bits
	KindInt32
	KindInt64
	KindFloat32
	KindFloat64
	KindString
	KindDynamic // a tagged value: an Int32, Float64, Bool or String
	KindObject
	KindArray
)

// MaxRank is the most dimensions that an array has.
const MaxRank = 3

// A Type is the type of a value. Types are unique, so == compares them.
//
// The zero value of a type is 0, false, "", an unset object, an empty array or,
// for Dynamic, the Int32 0.
type Type struct {
	Kind  Kind
	Class *Class // of an object
	Elem  *Type  // of an array; never itself an array
	Rank  int    // of an array
	// RowLength is the second size of every array of the type, or 0 if that may vary. Only
	// [Type.GridOf] sets it.
	RowLength int

	name   string
	row    *Type
	arrays [MaxRank]*Type
}

// The types that are not made of others.
var (
	Invalid = newType(KindInvalid, "invalid")
	Void    = newType(KindVoid, "void")
	Bool    = newType(KindBool, "bool")
	Char    = newType(KindChar, "char")
	Int32   = newType(KindInt32, "int32")
	Int64   = newType(KindInt64, "int64")
	Float32 = newType(KindFloat32, "float32")
	Float64 = newType(KindFloat64, "float64")
	String  = newType(KindString, "string")
	Dynamic = newType(KindDynamic, "dynamic")
)

func newType(kind Kind, name string) *Type {
	t := &Type{Kind: kind, name: name}
	for i := range t.arrays {
		t.arrays[i] = &Type{Kind: KindArray, Elem: t, Rank: i + 1}
	}
	return t
}

// NewClass returns a class with its type, an empty Init and no members.
func NewClass(name string) *Class {
	class := &Class{Name: name, Type: newType(KindObject, name)}
	class.Type.Class = class
	class.Init = &Func{Name: "new", Receiver: class, Result: Void}
	return class
}

// ArrayOf returns the type of the arrays of t with rank dimensions.
func (t *Type) ArrayOf(rank int) *Type { return t.arrays[rank-1] }

// Row returns the type that one index gives on an array.
func (t *Type) Row() *Type {
	switch {
	case t.row != nil:
		return t.row
	case t.Rank == 1:
		return t.Elem
	}
	return t.Elem.ArrayOf(t.Rank - 1)
}

// IsInteger reports whether t is Int32, Int64 or Char.
func (t *Type) IsInteger() bool { return t == Int32 || t == Int64 || t == Char }

// IsReal reports whether t is Float32 or Float64.
func (t *Type) IsReal() bool { return t == Float32 || t == Float64 }

// IsNumber reports whether t is an integer or a real.
func (t *Type) IsNumber() bool { return t.IsInteger() || t.IsReal() }

// String returns a name for t that belongs to no language.
func (t *Type) String() string {
	if t.Kind == KindArray {
		return t.Elem.name + t.Brackets()
	}
	return t.name
}

// Brackets returns a pair for each dimension of an array, with the sizes that are fixed: "[][9]".
func (t *Type) Brackets() string {
	if t.RowLength == 0 {
		return strings.Repeat("[]", t.Rank)
	}
	return "[][" + strconv.Itoa(t.RowLength) + t.row.Brackets()[1:]
}
