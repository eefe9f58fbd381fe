package layered

import (
	"cmp"
	"slices"
)

const (
	sweeps = 4
	// siftLimit bounds a row's nodes times its edges, which is what sifting it costs.
	siftLimit  = 60_000
	siftRounds = 4
)

// startOrder orders the rows as a depth-first search meets the nodes, so that related nodes start together.
// The seed shuffles the search, and its parity says whether the search runs down or up.
func (d *drawing) startOrder(seed uint32) {
	next := d.below
	if seed%2 == 1 {
		next = d.above
	}
	state := seed
	seen := make([]bool, len(d.x))
	for row := range d.order {
		d.order[row] = d.order[row][:0]
	}
	var visit func(nodes []int)
	visit = func(nodes []int) {
		nodes = slices.Clone(nodes)
		for i := len(nodes) - 1; i > 0 && seed > 1; i-- {
			state = state*1664525 + 1013904223
			j := int(state>>8) % (i + 1)
			nodes[i], nodes[j] = nodes[j], nodes[i]
		}
		for _, v := range nodes {
			if !seen[v] {
				seen[v] = true
				d.order[d.Rows[v]] = append(d.order[d.Rows[v]], v)
				visit(next[v])
			}
		}
	}
	var roots []int
	for v := range d.x {
		if seed%2 == 0 && len(d.above[v]) == 0 || seed%2 == 1 && len(d.below[v]) == 0 {
			roots = append(roots, v)
		}
	}
	visit(roots)
	for _, row := range d.order {
		d.pack(row)
	}
}

// pack sets a row side by side, centred on 0.
func (d *drawing) pack(row []int) {
	left := -d.rowRoom(row) / 2
	for _, v := range row {
		d.x[v] = left + d.room[v]/2
		left += d.room[v]
	}
}

// reduceCrossings sweeps down and up with the barycentre rule, keeps the best order met, and refines it by sifting.
func (d *drawing) reduceCrossings() {
	best, fewest := slices.Clone(d.x), d.crossings()
	key := make([]int, len(d.x))
	for sweep := 0; sweep < 2*sweeps && fewest > 0; sweep++ {
		for i := range d.order {
			row, fixed := d.order[i], d.above
			if sweep%2 == 1 {
				row, fixed = d.order[len(d.order)-1-i], d.below
			}
			for _, v := range row {
				key[v] = d.barycentre(v, fixed[v])
			}
			slices.SortStableFunc(row, func(u, v int) int { return cmp.Compare(key[u], key[v]) })
			d.pack(row)
		}
		if count := d.crossings(); count < fewest {
			fewest = count
			copy(best, d.x)
		}
	}
	d.adopt(best)
	for round, moved := 0, fewest > 0; moved && round < siftRounds; round++ {
		moved = false
		for _, row := range d.order {
			moved = d.sift(row) || moved
		}
	}
}

// barycentre returns 16 times the mean x of the neighbours, or of v itself if there are none.
func (d *drawing) barycentre(v int, neighbours []int) int {
	if len(neighbours) == 0 {
		return 16 * d.x[v]
	}
	sum := 0
	for _, u := range neighbours {
		sum += d.x[u]
	}
	return 16 * sum / len(neighbours)
}

// sift moves each node of a row in turn to the place where its edges cross fewest others (Matuszewski, Schönfeld
// and Molitor's sifting), and reports whether any moved.
func (d *drawing) sift(row []int) bool {
	n, edges := len(row), 0
	for _, v := range row {
		edges += len(d.above[v]) + len(d.below[v])
	}
	if n < 2 || n*edges > siftLimit {
		return false
	}
	// excess[i*n+j] is how many more crossings there are with the i-th node right of the j-th than left of it.
	excess := make([]int, n*n)
	ends := make([][]int, n)
	for _, side := range [][][]int{d.above, d.below} {
		for i, v := range row {
			ends[i] = ends[i][:0]
			for _, u := range side[v] {
				ends[i] = append(ends[i], d.x[u])
			}
			slices.Sort(ends[i])
			for j := range i {
				lead := pairsBelow(ends[i], ends[j]) - pairsBelow(ends[j], ends[i])
				excess[i*n+j] += lead
				excess[j*n+i] -= lead
			}
		}
	}
	places := make([]int, n)
	for i := range places {
		places[i] = i
	}
	moved := false
	for i := range n {
		from := slices.Index(places, i)
		places = slices.Delete(places, from, from+1)
		to, cost, least := 0, 0, 0
		for k, j := range places {
			cost += excess[i*n+j]
			if cost < least || cost == least && k+1 == from {
				to, least = k+1, cost
			}
		}
		places = slices.Insert(places, to, i)
		moved = moved || to != from
	}
	for k, i := range places {
		places[k] = row[i]
	}
	copy(row, places)
	d.pack(row)
	return moved
}

// pairsBelow counts the pairs from two ascending lists in which the first's member is the smaller.
func pairsBelow(first, second []int) int {
	count, i := 0, 0
	for _, x := range second {
		for i < len(first) && first[i] < x {
			i++
		}
		count += i
	}
	return count
}
