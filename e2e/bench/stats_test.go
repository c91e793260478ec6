package main

import (
	"math"
	"slices"
	"testing"
)

func near(got, want float64) bool {
	return math.Abs(got-want) < 1e-12 || math.IsNaN(got) && math.IsNaN(want)
}

func TestMedianAndGeometricMean(t *testing.T) {
	tests := []struct {
		values       []float64
		median, mean float64
	}{
		{nil, unknown, unknown},
		{[]float64{7}, 7, 7},
		{[]float64{2, 0.5}, 1.25, 1},
		{[]float64{100, 1, 10}, 10, 10},
		{[]float64{16, 1, 8, 2}, 5, 4},
		{[]float64{unknown, unknown}, unknown, unknown},
	}
	for _, test := range tests {
		if got := median(test.values); !near(got, test.median) {
			t.Errorf("median(%v) = %v, want %v", test.values, got, test.median)
		}
		if got := geometricMean(test.values); !near(got, test.mean) {
			t.Errorf("geometricMean(%v) = %v, want %v", test.values, got, test.mean)
		}
	}
}

func TestMedianLeavesItsValuesInOrder(t *testing.T) {
	values := []float64{3, 1, 2}
	median(values)
	if !slices.Equal(values, []float64{3, 1, 2}) {
		t.Errorf("the values became %v", values)
	}
}

func TestMedianCostTakesTimeAndMemoryApart(t *testing.T) {
	if got, want := medianCost([]cost{{1, 20}, {2, 30}, {9, 10}}), (cost{2, 20}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
