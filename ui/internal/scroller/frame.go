package scroller

import (
	"math"
	"strconv"
)

// Frame is a table of the full size, in which empty rows and cells stand for all that is not drawn. Sizes are
// attributes, since a content security policy ignores styles here.
//
// A browser lays a table out and paints it whole when any cell changes. So each row of a long table is styled as a box
// of its own, and while the box moves, the rows take turns to gain columns: a frame then changes only a few of them.
// At rest all have the same columns, by which a screen reader finds a cell's heading.
type Frame struct {
	rows, columns   Axis
	size, headWidth int
	head, body      []line
}

// line is a row of the head or the body.
type line struct {
	key                 int
	attributes, heading string
	cell                func(j int) string
	// The markup last made, and its columns.
	drawn   piece
	columns Span
}

// The keys of what stands around the rows or the columns, whose own keys are their numbers.
const headingKey, beforeKey, afterKey = -2, -1, math.MaxInt

// Head adds a row to the head, given the markup of its first cell and of its cell in each column. The function is
// called later, for the columns that come near the view.
func (f *Frame) Head(heading string, cell func(j int) string) {
	f.head = append(f.head, line{key: len(f.head), heading: heading, cell: cell})
}

// Row adds the next row of the window, given also its attributes.
func (f *Frame) Row(i int, attributes, heading string, cell func(j int) string) {
	attributes = ` aria-rowindex="` + strconv.Itoa(len(f.head)+i+1) + `"` + attributes
	f.body = append(f.body, line{key: i, attributes: attributes, heading: heading, cell: cell})
}

// sized gives a width to the markup of a td or a th.
func sized(cell string, width int) string {
	const tag = len("<td")
	return cell[:tag] + ` width="` + strconv.Itoa(width) + `"` + cell[tag:]
}

// draw returns a line's markup for the columns in view.
func (f *Frame) draw(l *line, visible Span, moving bool) piece {
	const gap = `<td aria-hidden="true"></td>`
	columns := f.columns.widened(visible, margin)
	if moving {
		columns = f.columns.rounded(f.columns.widened(visible, 1), margin, l.key%margin)
	}
	if l.columns == columns || moving && l.columns.covers(columns) {
		return l.drawn
	}
	cells := make([]piece, 1, columns.To-columns.From+3)
	cells[0] = piece{key: headingKey, start: sized(l.heading, f.headWidth)}
	if before := f.columns.Start(columns.From); before > 0 {
		cells = append(cells, piece{key: beforeKey, start: sized(gap, before)})
	}
	kept := l.drawn.parts
	for j := columns.From; j < columns.To; j++ {
		for len(kept) > 0 && kept[0].key < j {
			kept = kept[1:]
		}
		if len(kept) > 0 && kept[0].key == j {
			cells = append(cells, kept[0])
			continue
		}
		cells = append(cells, piece{key: j, start: sized(l.cell(j), f.columns.Start(j+1)-f.columns.Start(j))})
	}
	if columns.To < f.columns.All().To {
		cells = append(cells, piece{key: afterKey, start: gap})
	}
	l.drawn, l.columns = piece{l.key, "<tr" + l.attributes + ">", "</tr>", cells}, columns
	return l.drawn
}

// table returns the markup for the rows and columns in view.
func (f *Frame) table(rows, columns Span, moving bool) piece {
	var head, body []piece
	for i := range f.head {
		head = append(head, f.draw(&f.head[i], columns, moving))
	}
	gap := func(key, height int) {
		if height > 0 {
			body = append(body, piece{key: key, start: `<tr class="gap" aria-hidden="true"><td height="` + strconv.Itoa(height) + `"></td></tr>`})
		}
	}
	// The window lags behind the view while another table is on its way.
	first, end := f.body[0].key, f.body[0].key+len(f.body)
	rows = f.rows.widened(rows, margin)
	rows = Span{min(max(rows.From, first), end), max(min(rows.To, end), first)}
	gap(beforeKey, f.rows.Start(rows.From))
	for i := rows.From; i < rows.To; i++ {
		body = append(body, f.draw(&f.body[i-first], columns, moving))
	}
	gap(afterKey, f.rows.Length()-f.rows.Start(rows.To))
	start := `<table width="` + strconv.Itoa(f.headWidth+f.columns.Length()) + `" aria-rowcount="` + strconv.Itoa(len(f.head)+f.size) + `"`
	if f.rows.isLong() || f.columns.isLong() {
		start += ` class="long"`
	}
	return piece{start: start + ">", end: "</table>", parts: []piece{{0, "<thead>", "</thead>", head}, {1, "<tbody>", "</tbody>", body}}}
}
