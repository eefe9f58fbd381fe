package layered

import (
	"math"
	"slices"
)

const (
	clearRounds = 6
	// clearBudget bounds the edge-against-row tests of one call of clearEdges.
	clearBudget = 400_000
	// fewEdges is the most edges at which a move is also charged for the crossings that it makes.
	fewEdges = 60
)

// nudges are the moves tried, each to both sides.
var nudges = [...]int{8, 16, 28, 42, 60, 84, 120, 170}

// clearEdges lowers the drawing's cost by moving the nodes that an edge runs through, and that edge's ends.
func (d *drawing) clearEdges() {
	budget := clearBudget
	for round, moved := 0, true; moved && round < clearRounds; round++ {
		moved = false
		for r, row := range d.order {
			if d.isEnd(r) {
				continue
			}
			for i, v := range row {
				if budget < 0 {
					return
				}
				if _, hits := d.nodeCost(v, &budget); hits > 0 {
					moved = d.nudge(row, i, &budget) || moved
				}
			}
		}
	}
}

// isEnd reports whether a row is a lone top or bottom node. Those stay where alignEnds put them.
func (d *drawing) isEnd(row int) bool {
	return len(d.order[row]) == 1 && (row == 0 || row == len(d.order)-1)
}

// straighten stands upright the edges that lean only a little, which would look like a slip of the hand.
func (d *drawing) straighten() {
	const lean = 14
	budget := 0
	fixed := make([]bool, len(d.x))
	for r, row := range d.order {
		fixed[row[0]] = d.isEnd(r)
	}
	for _, e := range d.Edges {
		for _, v := range [2]int{e.Lower, e.Upper} {
			step := d.x[e.Upper] + d.x[e.Lower] - 2*d.x[v]
			if step == 0 || fixed[v] || abs(step) > lean {
				continue
			}
			row := d.order[d.Rows[v]]
			if d.slack(row, slices.Index(row, v), step/abs(step)) < abs(step) {
				continue
			}
			_, before := d.nodeCost(v, &budget)
			d.x[v] += step
			if _, after := d.nodeCost(v, &budget); after > before {
				d.x[v] -= step
			}
		}
		if d.x[e.Upper] == d.x[e.Lower] {
			fixed[e.Upper], fixed[e.Lower] = true, true
		}
	}
}

// slack is how far a row's i-th node can move left (direction -1) or right (1) before it crowds a neighbour.
func (d *drawing) slack(row []int, i, direction int) int {
	if i+direction < 0 || i+direction >= len(row) {
		return math.MaxInt32
	}
	u, v := row[i+direction], row[i]
	return abs(d.x[u]-d.x[v]) - (d.Widths[u]+d.Widths[v]+1)/2 - Gap
}

// nudge makes the best move of a row's i-th node, if one lowers the cost, and reports whether one did.
func (d *drawing) nudge(row []int, i int, budget *int) bool {
	home := make([]int, len(row))
	for k, v := range row {
		home[k] = d.x[v]
	}
	crossings := d.fewCrossings()
	best, least := 0, int64(0)
	for _, size := range nudges {
		for _, step := range [2]int{-size, size} {
			change := d.push(row, i, step, budget) + crossingCost*int64(d.fewCrossings()-crossings)
			if change < least {
				best, least = step, change
			}
			for k, v := range row {
				d.x[v] = home[k]
			}
		}
	}
	if best != 0 {
		d.push(row, i, best, budget)
	}
	return best != 0
}

func (d *drawing) fewCrossings() int {
	if len(d.Edges) > fewEdges {
		return 0
	}
	return d.crossings()
}

// push moves a row's i-th node by step, with the neighbours that are in its way, and returns the change in cost.
func (d *drawing) push(row []int, i, step int, budget *int) int64 {
	v, direction := row[i], step/abs(step)
	change := int64(0)
	if slack := d.slack(row, i, direction); slack < abs(step) {
		change = d.push(row, i+direction, step-direction*slack, budget)
	}
	before, _ := d.nodeCost(v, budget)
	d.x[v] += step
	after, _ := d.nodeCost(v, budget)
	return change + after - before
}

// nodeCost returns the part of the cost, crossings aside, that depends on where v is, and the hits within it.
func (d *drawing) nodeCost(v int, budget *int) (cost int64, hits int) {
	row := d.Rows[v]
	for _, i := range d.through[row] {
		if left, right := d.shadow(d.Edges[i], row); left <= d.x[v]+d.Widths[v]/2 && d.x[v]-d.Widths[v]/2 <= right {
			hits++
		}
	}
	*budget -= len(d.through[row])
	charge := func(e Edge) {
		cost += d.widthCost(e)
		hits += d.hits(e)
		*budget -= d.Rows[e.Lower] - d.Rows[e.Upper]
	}
	for _, u := range d.above[v] {
		charge(Edge{u, v})
	}
	for _, u := range d.below[v] {
		charge(Edge{v, u})
	}
	return cost + hitCost*int64(hits), hits
}
