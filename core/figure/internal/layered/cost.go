package layered

import (
	"cmp"
	"slices"
)

// The cost of a drawing is the sum of its edges' squared widths, and these for each fault.
const (
	crossingCost = 12_000
	hitCost      = 120_000
	// clearance is how far an edge should stay from a node that it does not join.
	clearance = 7
)

// cost prices the drawing, with perHit for each node that an edge runs through.
func (d *drawing) cost(perHit int64) int64 {
	total := crossingCost * int64(d.crossings())
	for _, e := range d.Edges {
		total += d.widthCost(e) + perHit*int64(d.hits(e))
	}
	return total
}

// widthCost lets a long edge lean further than a short one.
func (d *drawing) widthCost(e Edge) int64 {
	width := int64(d.x[e.Upper] - d.x[e.Lower])
	return width * width / int64(d.Rows[e.Lower]-d.Rows[e.Upper])
}

// hits counts the nodes that an edge runs through.
func (d *drawing) hits(e Edge) int {
	count := 0
	for row := d.Rows[e.Upper] + 1; row < d.Rows[e.Lower]; row++ {
		left, right := d.shadow(e, row)
		nodes := d.order[row]
		first, _ := slices.BinarySearchFunc(nodes, left, func(v, x int) int { return d.x[v] + d.Widths[v]/2 - x })
		for ; first < len(nodes) && d.x[nodes[first]]-d.Widths[nodes[first]]/2 <= right; first++ {
			count++
		}
	}
	return count
}

// shadow returns the stretch of a row that an edge takes, clearance included, on its way through.
func (d *drawing) shadow(e Edge, row int) (left, right int) {
	x, width := d.x[e.Upper], d.x[e.Lower]-d.x[e.Upper]
	height := d.y(e.Lower) - d.y(e.Upper) - d.Height
	depth := d.Y[row] - d.y(e.Upper)
	enter, leave := x+width*(depth-d.Height)/height, x+width*depth/height
	return min(enter, leave) - clearance, max(enter, leave) + clearance
}

// crossings counts the pairs of edges that cross: between two rows, they are the inversions of one order of the
// edges' pieces against the other.
func (d *drawing) crossings() int {
	type piece struct{ top, bottom int }
	var pieces []piece
	var bottoms, spare []int
	at := func(e Edge, row int) int {
		return fine*d.x[e.Upper] + fine*(d.x[e.Lower]-d.x[e.Upper])*(d.Y[row]-d.y(e.Upper))/(d.y(e.Lower)-d.y(e.Upper))
	}
	count := 0
	for row := range len(d.order) - 1 {
		pieces = pieces[:0]
		for _, v := range d.order[row] {
			for _, u := range d.below[v] {
				pieces = append(pieces, piece{fine * d.x[v], at(Edge{v, u}, row+1)})
			}
		}
		for _, i := range d.through[row] {
			pieces = append(pieces, piece{at(d.Edges[i], row), at(d.Edges[i], row+1)})
		}
		slices.SortFunc(pieces, func(p, q piece) int { return cmp.Or(p.top-q.top, p.bottom-q.bottom) })
		bottoms = bottoms[:0]
		for _, p := range pieces {
			bottoms = append(bottoms, p.bottom)
		}
		spare = slices.Grow(spare[:0], len(bottoms))
		count += inversions(bottoms, spare)
	}
	return count
}

// inversions merge-sorts list and counts its pairs that were out of order. Spare has at least list's capacity.
func inversions(list, spare []int) int {
	if len(list) < 2 {
		return 0
	}
	left, right := list[:len(list)/2], list[len(list)/2:]
	count := inversions(left, spare) + inversions(right, spare)
	left = append(spare[:0], left...)
	for i := 0; len(left) > 0; i++ {
		if len(right) > 0 && right[0] < left[0] {
			list[i], right = right[0], right[1:]
			count += len(left)
		} else {
			list[i], left = left[0], left[1:]
		}
	}
	return count
}
