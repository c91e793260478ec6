package runtime

import (
	"math"
	"testing"
)

func TestDivision(t *testing.T) {
	want(t, Div[int32](-7, 2), -3)
	want(t, Div[int32](math.MinInt32, -1), math.MinInt32)
	want(t, Rem[int64](-7, 2), -1)
	want(t, Div(7.0, 2), 3.5)
	wantFailure(t, "division by zero: 9223372036854775807 / 0", func() { Div[int64](math.MaxInt64, 0) })
	wantFailure(t, "division by zero: 1.5 / 0", func() { Div(1.5, math.Copysign(0, -1)) })
	wantFailure(t, "division by zero: 7 % 0", func() { Rem[int32](7, 0) })
}

func TestWholeQuotientsAreTheTruncatedReals(t *testing.T) {
	edges := []int32{math.MinInt32, math.MinInt32 + 1, -65537, -7, -1, 0, 1, 5, 65535, math.MaxInt32 - 1, math.MaxInt32}
	outcome := func(compute func() int32) (text string) {
		if failure := failureOf(func() { text = IntText(compute()) }); failure != nil {
			return failure.Error()
		}
		return text
	}
	for _, a := range edges {
		for _, b := range edges {
			want(t, outcome(func() int32 { return WholeQuotient(a, b) }),
				outcome(func() int32 { return Truncate(Div(float64(a), float64(b))) }))
			for _, c := range []int32{-65536, -3, -1, 1, 2, 10, 65535} {
				want(t, outcome(func() int32 { return AddQuotient(a, b, c) }),
					outcome(func() int32 { return Truncate(float64(a) + float64(b)/float64(c)) }))
			}
		}
	}
}

func TestPow(t *testing.T) {
	for base := int32(-5); base <= 5; base++ {
		for exponent, power := int32(0), int32(1); exponent < 40; exponent, power = exponent+1, power*base {
			want(t, Pow(base, exponent), power)
		}
	}
	want(t, [...]int32{Pow(1, -3), Pow(-1, -3), Pow(-1, math.MinInt32), Pow(2, -1)}, [...]int32{1, -1, 1, 0})
	wantFailure(t, "zero has no negative power: 0 ^ -2", func() { Pow(0, -2) })
}

func TestTruncate(t *testing.T) {
	want(t, Truncate(-2147483648.9), math.MinInt32)
	want(t, Truncate(2147483647.9), math.MaxInt32)
	for text, x := range map[string]float64{"2147483648": 1 << 31, "-2147483649": -1<<31 - 1, "nan": math.NaN()} {
		wantFailure(t, text+" does not fit in an int", func() { Truncate(x) })
	}
}

func TestFibonacci(t *testing.T) {
	for n, term, next := int32(0), int32(0), int32(1); n < 300; n, term, next = n+1, next, term+next {
		want(t, Fibonacci(n), term)
	}
	want(t, Fibonacci(math.MaxInt32), Fibonacci(math.MaxInt32-1)+Fibonacci(math.MaxInt32-2))
	wantFailure(t, "fibonacci needs 0 or more, not -1", func() { Fibonacci(-1) })
}

func TestBools(t *testing.T) {
	want(t, [...]bool{Both(true, true), Both(true, false), Either(false, true), Either(false, false)}, [...]bool{true, false, true, false})
	want(t, [...]int32{BoolInt(false), BoolInt(true)}, [...]int32{0, 1})
}

func seeded(seed int64) *System { return NewSystem(Program{}, Host{Seed: &seed}) }

func TestRandomSequenceIsFixed(t *testing.T) {
	s := seeded(1)
	want(t, [...]int32{s.Uniform(1, 6), s.Uniform(math.MinInt32, math.MaxInt32)}, [...]int32{6, -1936489029})
	want(t, s.Normal(10, 2), 9.616160779964954)
	want(t, seeded(1).Normal(0, 1) == seeded(2).Normal(0, 1), false)
	want(t, NewSystem(Program{}, Host{}).Normal(0, 1) == NewSystem(Program{}, Host{}).Normal(0, 1), false)
}

func TestDistributions(t *testing.T) {
	s := seeded(42)
	for name, test := range map[string]struct {
		draw     func() float64
		mean, sd float64
	}{
		"die":    {func() float64 { return float64(s.Uniform(1, 6)) }, 3.5, math.Sqrt(35.0 / 12)},
		"normal": {func() float64 { return s.Normal(-10, 2) }, -10, 2},
	} {
		const draws = 200_000
		var sum, squares float64
		for range draws {
			x := test.draw()
			sum, squares = sum+x, squares+x*x
		}
		mean := sum / draws
		if sd := math.Sqrt(squares/draws - mean*mean); math.Abs(mean-test.mean) > 0.03 || math.Abs(sd-test.sd) > 0.03 {
			t.Errorf("%s: mean %v and deviation %v", name, mean, sd)
		}
	}
	wantFailure(t, "random needs its lower bound below its upper bound, not 3 and 3", func() { s.Uniform(3, 3) })
	wantFailure(t, "random needs a standard deviation above 0, not 0", func() { s.Normal(1, 0) })
}

func TestLogarithm(t *testing.T) {
	for x := 0.999; x > 1e-40; x *= 0.93 {
		if got := logarithm(x); math.Abs(got/math.Log(x)-1) > 1e-15 {
			t.Errorf("logarithm(%v) = %v, want %v", x, got, math.Log(x))
		}
	}
}
