package perm

import (
	"slices"

	"groupscope/core/internal/arith"
)

// stabilizers is the tree of a subgroup's pointwise stabilizers up to conjugacy, grown as a search asks for them.
type stabilizers struct {
	chain    *chain
	orbits   []int32
	orbitals []int32
	rank     int // the number of orbitals
	// By orbit: the level for one of its points, and that point's stabilizer.
	levels   []*level
	children []*stabilizers
}

func newStabilizers(c *chain) *stabilizers {
	return &stabilizers{
		chain: c, orbits: orbitNumbers(c.degree, c.generators(0)),
		levels: make([]*level, c.degree), children: make([]*stabilizers, c.degree),
	}
}

// stabilizer is a conjugate of a node of the tree: back takes its points to those of the node.
type stabilizer struct {
	*stabilizers
	back Perm
}

// fix returns the stabilizer of one more point, and false if that is the same group.
func (s stabilizer) fix(steps *budget, point int32) (stabilizer, bool) {
	point = s.back[point]
	if !slices.ContainsFunc(s.chain.generators(0), func(x Perm) bool { return x[point] != point }) {
		return s, false
	}
	orbit := s.orbits[point]
	if s.levels[orbit] == nil {
		c := s.chain
		if c.levels[0].index(point) < 0 {
			c = c.rebased(steps, []int32{point})
		}
		s.levels[orbit], s.children[orbit] = c.levels[0], newStabilizers(c.from(1))
	}
	l, back := s.levels[orbit], slices.Clone(s.back)
	l.backward(l.index(point), back)
	return stabilizer{s.children[orbit], back}, true
}

// leads reports whether a point is the least of its orbit.
func (s stabilizer) leads(point int32) bool {
	orbit := s.orbits[s.back[point]]
	return !slices.ContainsFunc(s.back[:point], func(earlier int32) bool { return s.orbits[earlier] == orbit })
}

// colouring is an ordered partition of the points, each cell named by a hash of the reasons that set it apart, with
// the stabilizers of the points singled out so far. An element that conjugates one subgroup to another, and takes the
// points singled out for the first to those for the second, takes colour to colour. A clash of hashes only merges cells.
type colouring struct {
	colours []uint64
	groups  []stabilizer
}

// refiner splits cells by the orbits of the stabilizers, on points or else on pairs.
type refiner struct {
	steps              *budget
	pairs              bool
	sums, tails, heads []uint64
}

// refine makes one round of splits.
func (r *refiner) refine(c *colouring) {
	for _, s := range c.groups {
		switch {
		case len(s.chain.levels) == 0:
		case r.pairs:
			r.byOrbitals(c.colours, s)
		default:
			r.byOrbits(c.colours, s)
		}
	}
}

func zeroed(buffer []uint64, length int) []uint64 {
	return append(buffer[:0], make([]uint64, length)...)
}

// byOrbits adds to each point's colour the colours in its orbit.
func (r *refiner) byOrbits(colours []uint64, s stabilizer) {
	r.steps.spend(4 * len(colours))
	r.sums = zeroed(r.sums, len(colours))
	for point, colour := range colours {
		r.sums[s.orbits[s.back[point]]] += colour
	}
	for point, colour := range colours {
		colours[point] = arith.Mix(colour*3 + arith.Mix(r.sums[s.orbits[s.back[point]]]))
	}
}

// byOrbitals colours each orbital by the colours of its pairs, and then each point by the orbitals and colours that
// it sees in all directions.
func (r *refiner) byOrbitals(colours []uint64, s stabilizer) {
	n := len(colours)
	if s.orbitals == nil {
		s.orbitals, s.rank = orbitalNumbers(n, s.chain.generators(0))
		r.steps.spend(n * n * len(s.chain.generators(0)))
	}
	r.steps.spend(2 * n * n)
	r.sums, r.tails, r.heads = zeroed(r.sums, s.rank), zeroed(r.tails, n), zeroed(r.heads, n)
	sums, heads := r.sums, r.heads
	for point, colour := range colours {
		r.tails[s.back[point]], heads[s.back[point]] = colour|1, arith.Mix(colour)|1
	}
	for p, tail := range r.tails {
		for q, orbital := range s.orbitals[p*n : (p+1)*n] {
			sums[orbital] += tail * heads[q]
		}
	}
	for i, sum := range sums {
		sums[i] = arith.Mix(sum)
	}
	for point, colour := range colours {
		p, seen := int(s.back[point]), uint64(0)
		for q, orbital := range s.orbitals[p*n : (p+1)*n] {
			seen += sums[orbital] * heads[q]
		}
		colours[point] = arith.Mix(colour + seen)
	}
}

// trace hashes the colours without regard to which points have them.
func (c *colouring) trace() uint64 {
	sum := uint64(0)
	for _, colour := range c.colours {
		sum += colour
	}
	return sum
}

// cells counts the colours.
func (c *colouring) cells() int {
	sorted := slices.Clone(c.colours)
	slices.Sort(sorted)
	return len(slices.Compact(sorted))
}
