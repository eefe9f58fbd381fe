package scroller

import (
	"strconv"
	"strings"
	"testing"
)

func TestWindowCoversTheView(t *testing.T) {
	const view = 700
	for _, size := range []int{1, WholeSize + 1, 256, 1e12} {
		a := NewAxis(5e11, size, func(i int) int { return 30 + i%7*40 })
		for scroll := 0; scroll <= a.Length(); scroll += 97 {
			s := a.visible(scroll, view)
			if a.Start(s.From) > scroll || a.Start(s.To) < min(scroll+view, a.Length()) || s.To-s.From > WholeSize || s.To == s.From {
				t.Fatalf("at %d of a table of %d, %v is drawn", scroll, size, s)
			}
		}
	}
}

func TestRowsTakeTurnsWhileMovingAndLineUpAtRest(t *testing.T) {
	const size = 100
	axis := NewAxis(0, size, func(int) int { return RowHeight })
	f := &Frame{rows: axis, columns: axis, size: size, headWidth: 50}
	for i := range size {
		f.Row(i, "", "<th></th>", func(j int) string { return "<td>" + strconv.Itoa(i*j) + "</td>" })
	}
	rows := Span{20, 36}
	drawn := func(columns Span, moving bool) []piece {
		body := f.table(rows, columns, moving).parts[1].parts
		return body[1 : len(body)-1]
	}
	before := drawn(Span{10, 22}, false)
	for j := 11; j < 40; j++ {
		after, changed := drawn(Span{j, j + 12}, true), 0
		for i, row := range after {
			if !row.equal(before[i]) {
				changed++
			}
			if first, last := row.parts[2].key, row.parts[len(row.parts)-2].key; first >= j || last < j+12 {
				t.Fatalf("at column %d, row %d has the columns %d to %d", j, row.key, first, last)
			}
		}
		if before = after; changed > len(after)/margin {
			t.Errorf("at column %d, %d of %d rows change", j, changed, len(after))
		}
	}
	for _, row := range drawn(Span{39, 51}, false) {
		var markup strings.Builder
		row.write(&markup)
		if want := `<td width="980" aria-hidden="true"></td><td width="28">` + strconv.Itoa(35*row.key) + "<"; !strings.Contains(markup.String(), want) {
			t.Errorf("at rest a row is %s", &markup)
		}
	}
}
