package main

import "testing"

func TestTableShowsEachRatioBesideItsTarget(t *testing.T) {
	report := &table{title: "Speed", note: "A note.", columns: []string{"time", "ratio", "target"}}
	if got := report.markdown(); got != "" {
		t.Errorf("an empty table gave %q", got)
	}
	for _, ratio := range []float64{0.05, 1.5, 1.51, unknown} {
		report.add(showTime(ratio), showRatio(ratio), ratioTarget(ratio, 1.5))
	}
	report.failed = []string{"fib"}
	const want = `
## Speed

A note.

| time | ratio | target |
|---|--:|--:|
| 50.0 ms | 0.05× | ≤ 1.5×, met |
| 1500 ms | 1.50× | ≤ 1.5×, met |
| 1510 ms | 1.51× | ≤ 1.5×, **missed** |
| n/a | n/a | ≤ 1.5× |

**Failed, and left out:** fib.
`
	if got := report.markdown(); got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}
