package dense

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// Permutations gives the elements of a whole dense group as the permutations that it was made from.
type Permutations struct {
	generators [][]int
	tree       []edge // tree[x-1] leads to x
}

// FromPermutations returns the group of at least one permutation, given its order, numbered as Enumerate would.
//
// It multiplies no permutations. The group acts on the images of a tuple of points, and once the tuple is long enough
// to be a base, that action is the regular one.
func FromPermutations(meter *work.Meter, order int, generators [][]int) (*Group, *Permutations) {
	degree, right := len(generators[0]), slices.Repeat([][]uint16{{0}}, len(generators))
	stride := degree*5/8 + 1 // Neighbours often have the same stabilizer.
	for arith.GCD(stride, degree) != 1 {
		stride++
	}
	orbit := pairOrbit{pairs: make([]pair, order), latest: make([]uint16, order)}
	for i := 0; i < degree && len(right[0]) < order; i++ {
		right = orbit.action(right, generators, i*stride%degree)
		meter.Step(16 * len(right[0]) * len(right))
	}
	n := len(right[0])
	return FromActions(meter, n, right), &Permutations{generators, spanningTree(n, right)}
}

// pairOrbit numbers pairs of a point of one action and a point of another. The pairs that have the same first point
// are linked, by their numbers plus 1.
type pairOrbit struct {
	pairs  []pair
	latest []uint16 // by first point
	length int
}

type pair struct{ first, second, earlier uint16 }

// action returns the action on the images of the pair (0, point), numbered breadth first.
func (o *pairOrbit) action(first [][]uint16, second [][]int, point int) [][]uint16 {
	clear(o.latest)
	o.length = 0
	o.number(0, uint16(point))
	right := make([][]uint16, len(first))
	for g := range right {
		right[g] = make([]uint16, min(len(o.pairs), len(first[0])*len(second[0])))
	}
	o.fill(right, first, second)
	for g := range right {
		right[g] = right[g][:o.length]
	}
	return right
}

//go:noinline
func (o *pairOrbit) fill(right, first [][]uint16, second [][]int) {
	for x := 0; x < o.length; x++ {
		for g, images := range right {
			images[x] = o.number(first[g][o.pairs[x].first], uint16(second[g][o.pairs[x].second]))
		}
	}
}

// number returns a pair's number, and gives it the next one if it is new.
//
//go:noinline
func (o *pairOrbit) number(first, second uint16) uint16 {
	for link := o.latest[first]; link != 0; link = o.pairs[link-1].earlier {
		if o.pairs[link-1].second == second {
			return link - 1
		}
	}
	o.pairs[o.length] = pair{first, second, o.latest[first]}
	o.length++
	o.latest[first] = uint16(o.length)
	return uint16(o.length - 1)
}

// Images returns the images of the points under element x.
func (p *Permutations) Images(x int) []int {
	if x == 0 {
		images := make([]int, len(p.generators[0]))
		for point := range images {
			images[point] = point
		}
		return images
	}
	last := p.tree[x-1]
	images := p.Images(int(last.from))
	for point, image := range images {
		images[point] = p.generators[last.generator][image]
	}
	return images
}
