package main

import (
	"math"
	"slices"
)

// unknown stands for a figure that was not measured. Whatever is computed from it is unknown too.
var unknown = math.NaN()

// A cost is the wall time and the peak memory of a command.
type cost struct {
	seconds, megabytes float64
}

func medianCost(samples []cost) cost {
	var seconds, megabytes []float64
	for _, sample := range samples {
		seconds = append(seconds, sample.seconds)
		megabytes = append(megabytes, sample.megabytes)
	}
	return cost{median(seconds), median(megabytes)}
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return unknown
	}
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// geometricMean is the mean for ratios: twice as fast and twice as slow cancel out.
func geometricMean(ratios []float64) float64 {
	if len(ratios) == 0 {
		return unknown
	}
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
