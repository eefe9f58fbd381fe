package figure

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/figure/internal/layered"
)

// Heights says what a subgroup's height in a diagram shows.
type Heights int

// The kinds of height.
const (
	ByPrimeFactors Heights = iota // a row for each number of prime factors of the order
	ByOrder                       // a row for each order
)

// Point is a position in pixels. Y grows downwards.
type Point struct{ X, Y int }

// Rect is a rectangle in pixels.
type Rect struct{ X, Y, Width, Height int }

// Layout is a subgroup diagram, arranged. A node is moved by changing its Centre.
type Layout struct {
	Nodes []Node // in the order of the diagram's nodes
	Edges []Edge
	rows  []row
}

// Node is a class of subgroups in a Layout.
type Node struct {
	Subgroup      api.Node
	Centre        Point
	Width, Height int
	Selected      bool // drawn highlighted
	caption       Text
}

// StandsFor reports whether a role is the node's, or a label is its own or is nested with it, as 12.c1.a1 is in 12.c1.
func (n *Node) StandsFor(name string) bool {
	own, other := n.Subgroup.Label+".", name+"."
	return strings.HasPrefix(own, other) || strings.HasPrefix(other, own) || slices.Contains(n.Subgroup.Roles, name)
}

// Edge joins two of a Layout's nodes, given by their indices: a member of Lower is maximal in a member of Upper.
type Edge struct{ Upper, Lower int }

// row is a level of a diagram, with the text that stands in the margin.
type row struct {
	y       int
	caption Text
}

const (
	nodeHeight  = 28
	nodePadding = 8
	// maxCaption is the widest that a node's text may be. A longer one is cut short.
	maxCaption = 220
)

// LayOut arranges a diagram in rows, the largest subgroup at the top, with few crossings.
func LayOut(diagram *api.Diagram, heights Heights) *Layout {
	l := &Layout{Nodes: make([]Node, len(diagram.Nodes))}
	index := make(map[string]int, len(l.Nodes))
	graph := layered.Graph{Widths: make([]int, len(l.Nodes)), Height: nodeHeight}
	for i, subgroup := range diagram.Nodes {
		caption := nodeCaption(subgroup, diagram.UpTo).cut(maxCaption, nameSize)
		width := max(caption.Width(nameSize)+2*nodePadding+countWidth(subgroup.Count), nodeHeight+6)
		width += width % 2
		l.Nodes[i] = Node{Subgroup: subgroup, Width: width, Height: nodeHeight, caption: caption}
		index[subgroup.Label], graph.Widths[i] = i, width
	}
	for upper, subgroup := range diagram.Nodes {
		for _, label := range subgroup.Contains {
			if lower, shown := index[label]; shown && diagram.Nodes[lower].PrimeFactors < subgroup.PrimeFactors {
				l.Edges = append(l.Edges, Edge{upper, lower})
				graph.Edges = append(graph.Edges, layered.Edge{Upper: upper, Lower: lower})
			}
		}
	}

	// Subgroups of one order have one number of prime factors, so the rows by order only split those by prime
	// factors, whose positions are a good start for them.
	l.setRows(&graph, func(n api.Node) api.Int { return api.NewInt(n.PrimeFactors) }, 70, 0)
	x := layered.Arrange(graph)
	if heights == ByOrder && len(x) > 0 {
		l.setRows(&graph, func(n api.Node) api.Int { return n.Group.Order }, 46, slices.Max(graph.Y))
		x = layered.Adjust(graph, x)
	}
	for i := range l.Nodes {
		l.Nodes[i].Centre = Point{x[i], graph.Y[graph.Rows[i]]}
	}
	return l
}

// setRows gives each value of level a row, descending. Rows are at least pitch apart and span at least height;
// they span more in a wide diagram, whose edges would otherwise lie almost flat.
func (l *Layout) setRows(graph *layered.Graph, level func(api.Node) api.Int, pitch, height int) {
	descending := func(a, b api.Int) int { return cmp.Or(len(b)-len(a), cmp.Compare(b, a)) }
	levels := make([]api.Int, len(l.Nodes))
	for i, n := range l.Nodes {
		levels[i] = level(n.Subgroup)
	}
	distinct := slices.Compact(slices.SortedFunc(slices.Values(levels), descending))
	graph.Rows = make([]int, len(levels))
	widths, widest := make([]int, len(distinct)), 0
	for i := range levels {
		r, _ := slices.BinarySearchFunc(distinct, levels[i], descending)
		graph.Rows[i] = r
		widths[r] += l.Nodes[i].Width + layered.Gap
		widest = max(widest, widths[r])
	}
	const screenful = 1000 // a height that can be read without panning
	slope := min(widest/2, max(screenful, widest/6)) / max(len(distinct)-1, 3)
	pitch = max(pitch, min(slope, 6*pitch), height/max(len(distinct)-1, 1))
	graph.Y, l.rows = make([]int, len(distinct)), make([]row, len(distinct))
	for r, value := range distinct {
		graph.Y[r] = r * pitch
		l.rows[r] = row{r * pitch, shortNumber(value)}
	}
}

// nodeCaption is the subgroup's name or, in a full lattice, its generators.
func nodeCaption(n api.Node, upTo api.Equivalence) Text {
	if upTo != api.Equality || len(n.Generators) == 0 {
		return Name(n.Group.Name)
	}
	return Element("⟨" + strings.Join(n.Generators, ", ") + "⟩")
}

// shortNumber writes a number of more than nine digits by its first two and a power of ten.
func shortNumber(n api.Int) Text {
	if len(n) <= 9 {
		return verbatim(string(n))
	}
	return Text{{string(n[:1] + "." + n[1:2] + "…×10"), Normal}, {strconv.Itoa(len(n) - 1), Superscript}}
}

// Flip turns the diagram upside down, as the lattice of fixed fields is drawn in Galois theory.
func (l *Layout) Flip() {
	if len(l.rows) == 0 {
		return
	}
	sum := l.rows[0].y + l.rows[len(l.rows)-1].y
	for i := range l.Nodes {
		l.Nodes[i].Centre.Y = sum - l.Nodes[i].Centre.Y
	}
	for i := range l.rows {
		l.rows[i].y = sum - l.rows[i].y
	}
}

// Ends returns where an edge leaves its upper node and where it meets its lower one.
func (l *Layout) Ends(e Edge) (upper, lower Point) {
	a, b := &l.Nodes[e.Upper], &l.Nodes[e.Lower]
	return a.port(b.Centre), b.port(a.Centre)
}

// port is where an edge towards a point leaves the node. Edges leave near the middle of the top or the bottom, so
// that a flat one does not pass behind the node's neighbours; only one to the node's own level leaves by a side.
func (n *Node) port(towards Point) Point {
	dx, dy := towards.X-n.Centre.X, towards.Y-n.Centre.Y
	rise := max(dy, -dy)
	if rise <= n.Height {
		return Point{n.Centre.X + cmp.Compare(dx, 0)*n.Width/2, n.Centre.Y}
	}
	const spread = 6
	return Point{n.Centre.X + min(max(dx*n.Height/4/rise, -spread), spread), n.Centre.Y + dy/rise*n.Height/2}
}

// Bounds returns the rectangle that holds the whole figure, with a margin.
func (l *Layout) Bounds() Rect {
	if len(l.Nodes) == 0 {
		return Rect{Width: 1, Height: 1}
	}
	const margin = 14
	first := l.Nodes[0].Centre
	left, right, top, bottom := first.X, first.X, first.Y, first.Y
	for i := range l.Nodes {
		n := &l.Nodes[i]
		left, right = min(left, n.Centre.X-n.Width/2), max(right, n.Centre.X+n.Width/2)
		top, bottom = min(top, n.Centre.Y), max(bottom, n.Centre.Y)
	}
	for _, r := range l.rows {
		top, bottom = min(top, r.y), max(bottom, r.y)
	}
	left -= l.marginWidth()
	return Rect{left - margin, top - nodeHeight/2 - margin, right - left + 2*margin, bottom - top + nodeHeight + 2*margin}
}

// marginWidth is the room that the rows' captions take, left of the nodes.
func (l *Layout) marginWidth() int {
	width := 0
	for _, r := range l.rows {
		width = max(width, r.caption.Width(smallSize))
	}
	return width + 26
}
