package view

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/aula/aula/cmd/internal/say"
	"github.com/aula/aula/front/diag"
)

// A Table is a view worded in one locale. Its cells are [Printable].
type Table struct {
	Headings []string
	Rows     [][]string
}

var (
	positionHeading = say.Phrase{En: "position", Es: "posición"}
	kindHeading     = say.Phrase{En: "kind", Es: "categoría"}
)

func newTable(locale diag.Locale, headings ...say.Phrase) *Table {
	table := &Table{}
	for _, heading := range headings {
		table.Headings = append(table.Headings, heading.In(locale))
	}
	return table
}

func (t *Table) add(cells ...string) {
	for i, cell := range cells {
		cells[i] = Printable(cell)
	}
	t.Rows = append(t.Rows, cells)
}

// widestColumn keeps one long cell from pushing every other row to the right.
const widestColumn = 48

// WriteText writes the table in aligned columns, with "-" in an empty cell.
func (t *Table) WriteText(w io.Writer) error {
	rows := slices.Concat([][]string{t.Headings}, t.Rows)
	widths := make([]int, len(t.Headings))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], min(columns(cell), widestColumn))
		}
	}
	out := bufio.NewWriter(w)
	for _, row := range rows {
		gap := ""
		for i, cell := range row {
			cell = cmp.Or(cell, "-")
			fmt.Fprint(out, gap, cell)
			gap = strings.Repeat(" ", 2+max(0, widths[i]-columns(cell)))
		}
		fmt.Fprintln(out)
	}
	return out.Flush()
}

// position spells where something starts.
func position(at diag.Location, withFile bool) string {
	if withFile {
		return fmt.Sprintf("%s:%d:%d", at.File, at.Line, at.Column)
	}
	return fmt.Sprintf("%d:%d", at.Line, at.Column)
}

// A glossary gives the Spanish for the English words that JSON uses.
type glossary map[string]string

func (g glossary) word(english string, locale diag.Locale) string {
	if locale == diag.Spanish {
		return cmp.Or(g[english], english)
	}
	return english
}
