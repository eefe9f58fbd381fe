package layered

import "slices"

const (
	placeRounds = 16
	// fine is the number of steps in a pixel while rows settle, so that rounding does not skew them.
	fine = 64
)

// shareRoom decides how much of its row each node claims. Short rows are spread out, towards the geometric mean
// of their own width and the widest row's, so that a big lattice is a rounded shape and not a cross.
func (d *drawing) shareRoom() {
	widest := 0
	for _, row := range d.order {
		pitch := min(minPitch, 8*minPitch/len(row))
		for _, v := range row {
			if len(row) <= 7 { // even spacing shows a small lattice's symmetry
				pitch = min(max(pitch, d.Widths[v]+Gap), 3*minPitch/2)
			}
		}
		for _, v := range row {
			if d.room[v] = d.Widths[v] + Gap; d.Widths[v] > 0 {
				d.room[v] = max(d.room[v], pitch)
			}
		}
		widest = max(widest, d.rowRoom(row))
	}
	d.wide = widest > 6*minPitch
	for _, row := range d.order {
		own := int64(d.rowRoom(row))
		wanted := own
		for wanted < 3*own && wanted*wanted < own*int64(widest) {
			wanted += int64(len(row))
		}
		for _, v := range row {
			d.room[v] += int(wanted-own) / len(row)
			d.room[v] += d.room[v] % 2
		}
	}
}

func (d *drawing) rowRoom(row []int) int {
	sum := 0
	for _, v := range row {
		sum += d.room[v]
	}
	return sum
}

// place keeps the order of the rows and brings the sum of the edges' squared widths near its least, a row at a
// time. That sum has one minimum up to a shift, so a symmetric order gets a symmetric drawing.
func (d *drawing) place() {
	for v := range d.x {
		d.x[v] *= fine
	}
	for range placeRounds {
		for _, row := range d.order {
			d.settle(row)
		}
		for _, row := range slices.Backward(d.order) {
			d.settle(row)
		}
	}
	origin := d.x[d.order[0][0]]
	for v, x := range d.x {
		if d.x[v] = (abs(x-origin) + fine/2) / fine; x < origin {
			d.x[v] = -d.x[v]
		}
	}
	d.alignEnds()
}

// settle places one row best for the others as they stand. Less the room that it needs on its left, each node's x
// must not decrease along the row: this is isotonic regression, solved by pooling adjacent violators.
func (d *drawing) settle(row []int) {
	type pool struct {
		sum, weight int64
		nodes       int
	}
	pools := make([]pool, 0, len(row))
	left := 0
	for _, v := range row {
		offset := (left + d.room[v]/2) * fine
		left += d.room[v]
		p := pool{nodes: 1}
		for _, side := range [2][]int{d.above[v], d.below[v]} {
			for _, u := range side {
				p.sum += int64(d.x[u] - offset)
				p.weight++
			}
		}
		if d.wide || p.weight == 0 { // as if it had one more neighbour, on the axis
			p.sum -= int64(offset)
			p.weight++
		}
		for len(pools) > 0 {
			q := pools[len(pools)-1]
			if q.sum*p.weight <= p.sum*q.weight {
				break
			}
			p, pools = pool{p.sum + q.sum, p.weight + q.weight, p.nodes + q.nodes}, pools[:len(pools)-1]
		}
		pools = append(pools, p)
	}
	left = 0
	for _, p := range pools {
		for _, v := range row[:p.nodes] {
			d.x[v] = int(p.sum/p.weight) + (left+d.room[v]/2)*fine
			left += d.room[v]
		}
		row = row[p.nodes:]
	}
}

// alignEnds puts a lone top and a lone bottom node on one vertical.
func (d *drawing) alignEnds() {
	top, bottom := d.order[0], d.order[len(d.order)-1]
	if len(top) > 1 || len(bottom) > 1 {
		return
	}
	t, b := top[0], bottom[0]
	switch lean := d.x[b] - d.x[t]; {
	case abs(lean) > minPitch: // the whole drawing leans, and is sheared upright
		for v := range d.x {
			d.x[v] -= lean * (d.y(v) - d.y(t)) / (d.y(b) - d.y(t))
		}
	case len(d.below[t]) == 1 && len(d.above[b]) == 1: // each stays in line with its one neighbour
	case len(d.below[t]) == 1:
		d.x[b] = d.x[t]
	case len(d.above[b]) == 1:
		d.x[t] = d.x[b]
	default:
		middle := (d.x[t] + d.x[b]) / 2
		d.x[t], d.x[b] = middle, middle
	}
}
