// Package layered chooses horizontal positions for a graph whose nodes are given rows and whose edges are straight.
//
// It follows the outline of Sugiyama, Tagawa and Toda: order each row to reduce crossings, then place the rows.
// A straight edge cannot bend round a node, so their dummy nodes only propose drawings, and a last step moves
// nodes out of the way of edges. All arithmetic is on integers and effort is bounded by counting, never by a
// clock, so a graph has one layout everywhere.
package layered

import (
	"cmp"
	"slices"
)

// Graph is what is laid out. Lengths are in pixels.
type Graph struct {
	Widths []int // of each node
	Rows   []int // of each node; no row is empty
	Y      []int // of each row, ascending, more than Height apart
	Height int   // of every node
	Edges  []Edge
}

// Edge joins two nodes, Upper in an earlier row than Lower.
type Edge struct{ Upper, Lower int }

const (
	// Gap is the least space between two nodes of a row.
	Gap = 12
	// minPitch is the least distance between neighbours' centres when a short row is first placed.
	minPitch = 76
	// effort is roughly how many nodes and edges are ordered, summed over all attempts.
	effort      = 3000
	maxAttempts = 24
)

// drawing is a graph with positions. Each row of order is sorted by x.
type drawing struct {
	Graph
	above, below [][]int // the neighbours of each node
	through      [][]int // the edges that pass each row without ending in it
	room         []int   // the width that each node claims in its row
	wide         bool    // some row is so long that nodes are drawn towards the axis, to save width
	order        [][]int
	x            []int
}

// Arrange returns the x of each node's centre.
func Arrange(g Graph) []int {
	if len(g.Widths) == 0 {
		return nil
	}
	d := newDrawing(g)
	return d.finish(append(d.search(), g.searchSubdivided()...))
}

// searchSubdivided proposes drawings that leave room for the edges that pass through rows, unless the graph has
// none or too many.
func (g Graph) searchSubdivided() []candidate {
	bent := g.subdivided()
	if len(bent.Edges) == len(g.Edges) || len(bent.Edges) > effort/2 {
		return nil
	}
	candidates := newDrawing(bent).search()
	for i := range candidates {
		candidates[i].x = candidates[i].x[:len(g.Widths)]
	}
	return candidates
}

// subdivided returns the graph with a dummy node, of no width, wherever an edge passes through a row.
func (g Graph) subdivided() Graph {
	bent := Graph{Widths: slices.Clone(g.Widths), Rows: slices.Clone(g.Rows), Y: g.Y, Height: g.Height}
	for _, e := range g.Edges {
		for row := g.Rows[e.Upper] + 1; row < g.Rows[e.Lower]; row++ {
			bent.Edges = append(bent.Edges, Edge{e.Upper, len(bent.Rows)})
			e.Upper = len(bent.Rows)
			bent.Widths, bent.Rows = append(bent.Widths, 0), append(bent.Rows, row)
		}
		bent.Edges = append(bent.Edges, e)
	}
	return bent
}

// search orders and places the rows from several starts, and returns the most promising drawings.
func (d *drawing) search() []candidate {
	attempts := min(max(effort/(len(d.x)+len(d.Edges)), 1), maxAttempts)
	candidates := make([]candidate, attempts)
	for attempt := range candidates {
		d.startOrder(uint32(attempt))
		d.reduceCrossings()
		d.place()
		candidates[attempt] = candidate{slices.Clone(d.x), d.cost(crossingCost / 2)} // most hits will be cleared
	}
	slices.SortStableFunc(candidates, byCost)
	candidates = slices.CompactFunc(candidates, func(a, b candidate) bool { return a.cost == b.cost })
	return candidates[:min((attempts+7)/8, len(candidates))]
}

// Adjust is Arrange with a drawing x to start from, in which no two nodes of a row overlap.
func Adjust(g Graph, x []int) []int {
	d := newDrawing(g)
	candidates := append([]candidate{{x: x}}, g.searchSubdivided()...)
	for quarters := 5; quarters <= 7 && len(g.Edges) <= fewEdges; quarters++ { // a wider drawing has more ways through
		wider := make([]int, len(x))
		for v := range x {
			wider[v] = x[v] * quarters / 4
		}
		candidates = append(candidates, candidate{x: wider})
	}
	return d.finish(candidates)
}

type candidate struct {
	x    []int
	cost int64
}

func byCost(a, b candidate) int { return cmp.Compare(a.cost, b.cost) }

// finish clears the edges of each candidate, and returns the best.
func (d *drawing) finish(candidates []candidate) []int {
	for i := range candidates {
		d.adopt(candidates[i].x)
		d.clearEdges()
		candidates[i] = candidate{slices.Clone(d.x), d.cost(hitCost)}
	}
	d.adopt(slices.MinFunc(candidates, byCost).x)
	if len(d.Edges) <= fewEdges {
		d.straighten()
	}
	return d.x
}

func newDrawing(g Graph) *drawing {
	n := len(g.Widths)
	d := &drawing{
		Graph: g, above: make([][]int, n), below: make([][]int, n), through: make([][]int, len(g.Y)),
		room: make([]int, n), order: make([][]int, len(g.Y)), x: make([]int, n),
	}
	for i, e := range g.Edges {
		d.below[e.Upper] = append(d.below[e.Upper], e.Lower)
		d.above[e.Lower] = append(d.above[e.Lower], e.Upper)
		for row := g.Rows[e.Upper] + 1; row < g.Rows[e.Lower]; row++ {
			d.through[row] = append(d.through[row], i)
		}
	}
	for v, row := range g.Rows {
		d.order[row] = append(d.order[row], v)
	}
	d.shareRoom()
	return d
}

// adopt takes the positions x, and the order that they imply.
func (d *drawing) adopt(x []int) {
	copy(d.x, x)
	for _, row := range d.order {
		slices.SortFunc(row, func(u, v int) int { return cmp.Or(d.x[u]-d.x[v], u-v) })
	}
}

func (d *drawing) y(v int) int { return d.Y[d.Rows[v]] }

func abs(n int) int { return max(n, -n) }
