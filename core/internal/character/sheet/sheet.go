// Package sheet lays character tables out in rows and columns of text, for windows and for files.
package sheet

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/work"
)

// Sheet is a square table: complex or rational, computed or by formula.
type Sheet struct {
	Size, GroupOrder int
	Primes           []int
	Rational         bool

	factors []int                        // of an abelian group whose table is by formula
	label   func(i int) string           // of a row
	row     func(i int) api.CharacterRow // without its label
	// column returns a column's label, its elements' order, and their number.
	column func(j int) (label string, order, size int)
	power  func(j, p int) int
	// cell returns a key that is the same for equal values, and value writes the value with a key.
	cell  func(i, j int) int
	value func(key int, notation api.ValueNotation) string
	// widths holds the widths of the columns, once they are found.
	widths map[api.ValueNotation][]int
	meter  *work.Meter
}

const (
	defaultWindow = 64
	maxWindow     = 512
	// maxWhole is the size of the largest table that is given whole.
	maxWhole = 2048
)

func newSheet(meter *work.Meter, size, order int) *Sheet {
	return &Sheet{Size: size, GroupOrder: order, Primes: arith.Factor(order).Primes(),
		widths: map[api.ValueNotation][]int{}, meter: meter}
}

// CheckNotation fails unless a notation is known or empty.
func CheckNotation(notation api.ValueNotation) {
	if !slices.Contains([]api.ValueNotation{"", api.Radicals, api.RootsOfUnity, api.Decimals, api.GAPValues, api.LaTeXValues}, notation) {
		work.Fail(api.Invalid, "notation is radicals, roots, decimal, gap or latex, not %.40q", notation)
	}
}

func write(form cyclo.Form, notation api.ValueNotation) string {
	switch notation {
	case api.Decimals:
		return form.Decimal()
	case api.GAPValues:
		return form.Text(cyclo.GAP)
	case api.LaTeXValues:
		return form.Text(cyclo.LaTeX)
	}
	return form.Text(cyclo.Unicode)
}

func writeInteger(a int, notation api.ValueNotation) string {
	if notation == api.Decimals {
		notation = api.Radicals
	}
	return write(cyclo.Root(a, 1, 0), notation)
}

func (s *Sheet) labelledRow(i int) api.CharacterRow {
	row := s.row(i)
	row.Label = s.label(i)
	return row
}

func (s *Sheet) heading(j int) api.CharacterColumn {
	label, order, size := s.column(j)
	heading := api.CharacterColumn{Label: label, Order: api.NewInt(order), Size: api.NewInt(size), Powers: make([]string, len(s.Primes))}
	for i, p := range s.Primes {
		heading.Powers[i], _, _ = s.column(s.power(j, p))
	}
	return heading
}

// Window returns part of the table. What lies past its end is left out.
func (s *Sheet) Window(q api.CharacterTableRequest) *api.CharacterTable {
	extent := func(skip, count int) int {
		if skip < 0 || count < 0 || count > maxWindow {
			work.Fail(api.Invalid, "a window starts at a row and a column from 0, and has at most %d of each", maxWindow)
		}
		if count == 0 {
			count = defaultWindow
		}
		return max(0, min(count, s.Size-skip))
	}
	rows, columns := extent(q.Row, q.Rows), extent(q.Column, q.Columns)
	w := &api.CharacterTable{Size: s.Size, Primes: s.Primes, Factors: s.factors, Values: []string{},
		Rows: make([]api.CharacterRow, rows), Columns: make([]api.CharacterColumn, columns), Cells: make([][]int, rows)}
	for j := range columns {
		w.Columns[j] = s.heading(q.Column + j)
	}
	places := map[int]int{}
	for i := range rows {
		w.Rows[i], w.Cells[i] = s.labelledRow(q.Row+i), make([]int, columns)
		for j := range columns {
			key := s.cell(q.Row+i, q.Column+j)
			place, ok := places[key]
			if !ok {
				place, w.Values = len(w.Values), append(w.Values, s.value(key, q.Notation))
				places[key] = place
			}
			w.Cells[i][j] = place
		}
		s.meter.Step(64 * columns)
	}
	w.Widths, w.RowWidth = s.columnWidths(q.Notation), s.rowWidth()
	return w
}

// Whole returns the table with all its values written out.
func (s *Sheet) Whole(notation api.ValueNotation) *api.Characters {
	w, text := s.frame(), s.writer(notation)
	for i := range s.Size {
		values := make([]string, s.Size)
		for j := range values {
			values[j] = text(s.cell(i, j))
		}
		w.Characters[i].Values = values
		s.meter.Step(16 * s.Size)
	}
	return w
}

// frame returns the whole table without its values.
func (s *Sheet) frame() *api.Characters {
	if s.Size > maxWhole {
		work.Limit("the table has %d rows, and is given whole only up to %d; a larger one can be read in parts", s.Size, maxWhole)
	}
	w := &api.Characters{Primes: s.Primes, Classes: make([]api.CharacterColumn, s.Size), Characters: make([]api.CharacterRow, s.Size)}
	for i := range s.Size {
		w.Classes[i], w.Characters[i] = s.heading(i), s.labelledRow(i)
	}
	return w
}

// writer returns a function that writes each value only once.
func (s *Sheet) writer(notation api.ValueNotation) func(key int) string {
	written := map[int]string{}
	return func(key int) string {
		if written[key] == "" {
			written[key] = s.value(key, notation)
		}
		return written[key]
	}
}
