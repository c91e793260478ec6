package runtime

import (
	"math"
	"testing"
)

var (
	seven, two = IntValue(7), IntValue(2)
	half, nan  = RealValue(0.5), RealValue(math.NaN())
	yes, no    = BoolValue(true), BoolValue(false)
	word       = StringValue("ab")
)

func TestTaggedArithmetic(t *testing.T) {
	s := seeded(1)
	for expected, v := range map[string]Value{
		"int 0":           {},
		"int 9":           s.Add(seven, two),
		"int -2147483648": s.Add(IntValue(math.MaxInt32), IntValue(1)),
		"int -5":          Subtract(two, seven),
		"int 14":          Multiply(seven, two),
		"int 3":           Divide(seven, two),
		"int 1":           Remainder(seven, two),
		"int -7":          Negate(seven),
		"int 13":          IntValue(FibonacciOf(seven)),
		"real 7.5":        s.Add(seven, half),
		"real 6.5":        Subtract(seven, half),
		"real 1.0":        Multiply(half, two),
		"real 14.0":       Divide(seven, half),
		"real -0.0":       Negate(RealValue(0)),
		"string abtrue":   s.Add(word, yes),
		"string 0.5ab":    s.Add(half, word),
		"string ":         s.Add(StringValue(""), StringValue("")),
	} {
		want(t, v.Kind().String()+" "+s.ValueText(v), expected)
	}
	want(t, s.UniformOf(two, seven), seeded(1).Uniform(2, 7))
	want(t, seeded(1).NormalOf(two, half), seeded(1).Normal(2, 0.5))
}

func TestTaggedComparisons(t *testing.T) {
	for i, holds := range []bool{
		Equal(two, RealValue(2)), Equal(word, StringValue(Join("a", "b"))), Equal(yes, yes),
		!Equal(yes, no), !Equal(nan, nan), !Equal(yes, IntValue(1)), !Equal(StringValue(""), Value{}),
		Less(half, two), !Less(two, two), LessEqual(two, two), !LessEqual(nan, two), !GreaterEqual(nan, two),
		Greater(StringValue("ñ"), word), GreaterEqual(word, word), Less(IntValue(-1), two),
		Xor(yes, no), !Xor(yes, yes), Truth(yes, ""), !Truth(no, "!"),
	} {
		if !holds {
			t.Errorf("comparison %d does not hold", i)
		}
	}
}

func TestTaggedFailures(t *testing.T) {
	s := seeded(1)
	for message, action := range map[string]func(){
		"'+' takes two numbers, or a string and any value, not int and bool": func() { s.Add(two, yes) },
		"'<=' takes two numbers or two strings, not string and int":          func() { LessEqual(word, two) },

		"'-' takes two numbers, not string and real":    func() { Subtract(word, half) },
		"'%' takes two ints, not real and int":          func() { Remainder(half, two) },
		"'-' takes a number, not bool":                  func() { Negate(no) },
		"'^' takes two bools, not bool and int":         func() { Xor(yes, two) },
		"'&&' takes a bool, not int":                    func() { Truth(two, "&&") },
		"a condition must be a bool, not string":        func() { Truth(word, "") },
		"'fibonacci' takes an int, not real":            func() { FibonacciOf(half) },
		"'random' takes two ints, not int and real":     func() { s.UniformOf(two, half) },
		"'random' takes two numbers, not bool and real": func() { s.NormalOf(yes, half) },

		failureOf(func() { Div[int32](7, 0) }).Error(): func() { Divide(seven, Value{}) },
		failureOf(func() { Div(2.0, 0) }).Error():      func() { Divide(two, RealValue(0)) },
		failureOf(func() { Rem[int32](7, 0) }).Error(): func() { Remainder(seven, Value{}) },
	} {
		wantFailure(t, message, action)
	}
}

func TestTaggedNumbersDoNotAllocate(t *testing.T) {
	s, sum := seeded(1), Value{}
	want(t, testing.AllocsPerRun(100, func() {
		if Truth(BoolValue(Less(half, seven)), "") {
			sum = s.Add(sum, Multiply(seven, half))
		}
	}), 0)
}

func BenchmarkTaggedAdd(b *testing.B) {
	s, sum := seeded(1), Value{}
	for b.Loop() {
		sum = s.Add(sum, two)
	}
}
