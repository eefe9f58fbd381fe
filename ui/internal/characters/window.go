package characters

import (
	"slices"

	"groupscope/core/api"
)

// The table's geometry, in pixels. characters.css has the same heights.
const (
	rowHeight  = 28
	digitWidth = 8.6
	padding    = 16
	// widest keeps the whole under the million pixels that browsers allow a table.
	widest = 900_000
	// maxViewHeight is the greatest height of the scrolling box.
	maxViewHeight = 720
)

const (
	// tileSize is the side of the squares in which the engine is asked for the table.
	tileSize = 64
	// maxSpan is how many rows or columns one scrolls through. A longer table is entered at a chosen place.
	maxSpan = 2048
	// wholeSize is the size up to which all cells are drawn, so that a browser can search and print them.
	wholeSize = 40
)

// span is the rows or the columns from one up to another, which is left out.
type span struct{ from, to int }

// axis places consecutive rows or columns: number origin+i starts at edges[i], and the last edge is the end.
type axis struct {
	origin int
	edges  []int
}

func newAxis(origin, size int, extent func(i int) int) axis {
	a := axis{max(0, min(origin, size-1)), []int{0}}
	if size <= maxSpan {
		a.origin = 0
	}
	for i := a.origin; i < min(size, a.origin+maxSpan); i++ {
		a.edges = append(a.edges, a.length()+extent(i))
	}
	return a
}

func columnAxis(origin int, table *api.CharacterTable) axis {
	return newAxis(origin, table.Size, func(j int) int {
		return min(pixels(table.Widths[min(j, len(table.Widths)-1)]), widest/min(table.Size, maxSpan))
	})
}

func pixels(digits int) int { return int(float64(digits)*digitWidth) + padding }

func (a axis) length() int { return a.edges[len(a.edges)-1] }

func (a axis) start(i int) int { return a.edges[i-a.origin] }

func (a axis) all() span { return span{a.origin, a.origin + len(a.edges) - 1} }

// visible returns what to draw for a view. It reaches past the view by a step or two, and moves only in whole steps,
// so that most scrolling needs no drawing and shows no gap.
func (a axis) visible(scroll, view, step int) span {
	count := len(a.edges) - 1
	if count <= wholeSize {
		return a.all()
	}
	first, _ := slices.BinarySearch(a.edges, scroll)
	first = min(first, count-1) / step * step
	last, _ := slices.BinarySearch(a.edges, a.edges[min(first+step, count)]+view)
	return span{a.origin + max(0, first-step), a.origin + min(count, last+step)}
}
