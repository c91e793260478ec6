package main

import (
	"fmt"
	"math"
	"strings"
)

// A table is one part of the report.
type table struct {
	title   string
	note    string
	columns []string
	rows    [][]string
	failed  []string // the names of measurements that have no row
}

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

// markdown returns the table under its heading, or nothing if it is empty.
func (t *table) markdown() string {
	if len(t.rows) == 0 && len(t.failed) == 0 {
		return ""
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n## %s\n\n", t.title)
	if t.note != "" {
		fmt.Fprintf(&text, "%s\n\n", t.note)
	}
	fmt.Fprintf(&text, "| %s |\n|---|%s\n", strings.Join(t.columns, " | "), strings.Repeat("--:|", len(t.columns)-1))
	for _, row := range t.rows {
		fmt.Fprintf(&text, "| %s |\n", strings.Join(row, " | "))
	}
	if len(t.failed) > 0 {
		fmt.Fprintf(&text, "\n**Failed, and left out:** %s.\n", strings.Join(t.failed, "; "))
	}
	return text.String()
}

// figure formats a number that may be unknown.
func figure(format string, value float64) string {
	if math.IsNaN(value) {
		return "n/a"
	}
	return fmt.Sprintf(format, value)
}

func showRatio(ratio float64) string { return figure("%.2f×", ratio) }

func showMemory(megabytes float64) string { return figure("%.1f MB", megabytes) }

func showTime(seconds float64) string {
	if seconds < 0.1 {
		return figure("%.1f ms", seconds*1000)
	}
	return figure("%.0f ms", seconds*1000)
}

// ratioTarget returns the cell for a ratio's upper limit, which says whether it holds.
func ratioTarget(ratio, limit float64) string {
	return fmt.Sprintf("≤ %g×%s", limit, verdict(ratio, limit))
}

// memoryTarget is like ratioTarget, for megabytes.
func memoryTarget(megabytes, limit float64) string {
	return figure("≤ %.1f MB", limit) + verdict(megabytes, limit)
}

func verdict(value, limit float64) string {
	switch {
	case value <= limit:
		return ", met"
	case value > limit:
		return ", **missed**"
	}
	return "" // one of them is unknown
}
