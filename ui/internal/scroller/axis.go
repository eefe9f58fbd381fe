// Package scroller lays out tables that are too big to draw whole, and follows the part that is in view.
package scroller

import "slices"

// The table's geometry, in pixels. characters.css has the same heights.
const (
	RowHeight  = 28
	digitWidth = 8.6
	padding    = 16
	// Widest keeps the whole under the million pixels that browsers allow a table.
	Widest = 900_000
	// The greatest size of the scrolling box.
	maxViewWidth, maxViewHeight = 1400, 720
)

const (
	// TileSize is the side of the squares in which the engine is asked for the table.
	TileSize = 64
	// MaxSpan is how many rows or columns one scrolls through. A longer table is entered at a chosen place.
	MaxSpan = 2048
	// WholeSize is the size up to which all cells are drawn, so that a browser can search and print them.
	WholeSize = 40
	// margin is how many rows or columns are drawn past each side of the view, at most.
	margin = 4
)

// Span is the rows or the columns from one up to another, which is left out.
type Span struct{ From, To int }

// Axis places consecutive rows or columns: number Origin+i starts at edges[i], and the last edge is the end.
type Axis struct {
	Origin int
	edges  []int
}

// NewAxis places as many of a table's rows or columns as scroll at a time, given the extent of each.
func NewAxis(origin, size int, extent func(i int) int) Axis {
	a := Axis{max(0, min(origin, size-1)), []int{0}}
	if size <= MaxSpan {
		a.Origin = 0
	}
	for i := a.Origin; i < min(size, a.Origin+MaxSpan); i++ {
		a.edges = append(a.edges, a.Length()+extent(i))
	}
	return a
}

// Pixels returns the width of a column for some digits.
func Pixels(digits int) int { return int(float64(digits)*digitWidth) + padding }

// Length returns the extent of all.
func (a Axis) Length() int { return a.edges[len(a.edges)-1] }

// Start returns where a row or a column starts.
func (a Axis) Start(i int) int { return a.edges[i-a.Origin] }

// All returns what one can scroll through.
func (a Axis) All() Span { return Span{a.Origin, a.Origin + len(a.edges) - 1} }

// isLong reports whether only what is near the view is drawn.
func (a Axis) isLong() bool { return len(a.edges)-1 > WholeSize }

// visible returns what a view shows, if only in part.
func (a Axis) visible(scroll, view int) Span {
	if !a.isLong() {
		return a.All()
	}
	after, _ := slices.BinarySearch(a.edges, scroll+1)
	last, _ := slices.BinarySearch(a.edges, scroll+view)
	return a.widened(Span{a.Origin + min(after, len(a.edges)-1) - 1, a.Origin + last}, 0)
}

// widened returns a span with a margin on each side, as far as the axis goes.
func (a Axis) widened(s Span, margin int) Span {
	all := a.All()
	return Span{max(all.From, s.From-margin), min(all.To, s.To+margin)}
}

// rounded moves a span's ends outwards to where they are a multiple of step less phase, as far as the axis goes.
func (a Axis) rounded(s Span, step, phase int) Span {
	return a.widened(Span{(s.From+phase)/step*step - phase, (s.To+phase+step-1)/step*step - phase}, 0)
}

func (s Span) covers(t Span) bool { return s.From <= t.From && t.To <= s.To }

func (s Span) meetsTile(first int) bool { return first < s.To && s.From < first+TileSize }
