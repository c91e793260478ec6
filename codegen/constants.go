package codegen

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// Go's constants are exact, and it refuses one that overflows. So arithmetic on
// constants is done here, as it would be in variables.

func text(s string) value {
	return value{code: jen.Lit(s), t: ir.String, precedence: operandPrecedence}
}

func (w *writer) constant(c *ir.Const) value {
	v := value{t: c.T, precedence: operandPrecedence}
	switch {
	case c.T == ir.Bool:
		v.code = jen.Lit(c.Int != 0)
	case c.T == ir.String:
		v.code = jen.Lit(c.Text)
	case c.T == ir.Dynamic:
		v.code = rt("IntValue").Call(jen.Lit(0))
	case c.T == ir.Char && isRuneLiteral(c.Int):
		v.code, v.constant = jen.LitRune(rune(c.Int)), c
	case c.T.IsInteger():
		return number(c, strconv.FormatInt(c.Int, 10))
	case c.T.IsReal():
		return realConstant(c)
	default:
		v.code = jen.Nil()
	}
	return v
}

func isRuneLiteral(code int64) bool { return code > 0 && utf8.ValidRune(rune(code)) }

func number(c *ir.Const, digits string) value {
	v := value{code: jen.Op(digits), t: c.T, constant: c, precedence: operandPrecedence}
	if digits[0] == '-' {
		v.precedence = unaryPrecedence
	}
	return v
}

func realConstant(c *ir.Const) value {
	var special *jen.Statement // what no Go constant can hold
	switch x := c.Real; {
	case math.IsNaN(x):
		special = jen.Qual("math", "NaN").Call()
	case math.IsInf(x, 0):
		special = jen.Qual("math", "Inf").Call(jen.Lit(int(math.Copysign(1, x))))
	case x == 0 && math.Signbit(x):
		special = jen.Qual("math", "Copysign").Call(jen.Lit(0), jen.Lit(-1))
	default:
		return number(c, realDigits(c))
	}
	if c.T == ir.Float32 {
		special = jen.Float32().Parens(special)
	}
	return value{code: special, t: c.T, precedence: operandPrecedence}
}

func realDigits(c *ir.Const) string {
	bits, format := 64, byte('g')
	if c.T == ir.Float32 {
		bits = 32
	}
	if size := math.Abs(c.Real); 1 <= size && size < 1e15 {
		format = 'f'
	}
	digits := strconv.FormatFloat(c.Real, format, -1, bits)
	if !strings.ContainsAny(digits, ".e") {
		digits += ".0"
	}
	return digits
}

func integerConst(t *ir.Type, n int64) *ir.Const {
	if t != ir.Int64 {
		n = int64(int32(n))
	}
	return &ir.Const{Typed: ir.Typed{T: t}, Int: n}
}

func realConst(t *ir.Type, x float64) *ir.Const {
	if t == ir.Float32 {
		// One operation in 64 bits, rounded again, equals the same one in 32.
		x = float64(float32(x))
	}
	return &ir.Const{Typed: ir.Typed{T: t}, Real: x}
}

// fold applies an arithmetic operator to constants; an integer divisor is not
// zero. exact says that Go's own arithmetic would get the same.
func fold(op ir.Op, x, y *ir.Const, t *ir.Type) (result *ir.Const, exact bool) {
	if t.IsReal() {
		result = realConst(t, foldReals(op, x.Real, y.Real))
		return result, isSmallWhole(x.Real) && isSmallWhole(y.Real) && isSmallWhole(result.Real)
	}
	a, b := big.NewInt(x.Int), big.NewInt(y.Int)
	switch op {
	case ir.Add:
		a.Add(a, b)
	case ir.Sub:
		a.Sub(a, b)
	case ir.Mul:
		a.Mul(a, b)
	case ir.Div:
		a.Quo(a, b)
	default:
		a.Rem(a, b)
	}
	wrapped := new(big.Int).And(a, new(big.Int).SetUint64(math.MaxUint64))
	result = integerConst(t, int64(wrapped.Uint64()))
	return result, a.IsInt64() && a.Int64() == result.Int
}

// isSmallWhole reports whether x is so plain that an operation on such numbers,
// if it gives another, cannot have been rounded. Go's constants have no -0.
func isSmallWhole(x float64) bool {
	const limit = 1 << 20
	return x == math.Trunc(x) && math.Abs(x) < limit && (x != 0 || !math.Signbit(x))
}

func foldReals(op ir.Op, a, b float64) float64 {
	switch op {
	case ir.Add:
		return a + b
	case ir.Sub:
		return a - b
	case ir.Mul:
		return a * b
	}
	return a / b
}
