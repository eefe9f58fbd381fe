package perm

import (
	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// tupleImages is the most that the groups at one depth of a tree of tupleOrbits may hold, as their number times the degree.
const tupleImages = 1 << 20

// tupleOrbits tells a group's orbits on tuples apart. It takes the first point to the least of its orbit, and hands
// the others on to that one's stabilizer. The stabilizers are found as needed, but which may be is fixed in advance.
type tupleOrbits struct {
	group       *Group
	least       []int32 // by point: the least point of its orbit
	step        []int32 // by point: which of the shortcuts leads towards the least
	shortcuts   []Perm
	lengths     []int32 // by least point: the orbit's length
	share       int     // how many stabilizers each of this group's may have, or 0 if it has none itself
	stabilizers map[int32]*tupleOrbits
}

// newTupleOrbits takes the most stabilizers that the group may have at each depth.
func newTupleOrbits(g *Group, share int) *tupleOrbits {
	n := g.degree
	t := &tupleOrbits{group: g, least: Identity(n), step: make([]int32, n), lengths: make([]int32, n), stabilizers: map[int32]*tupleOrbits{}}
	// A few random elements keep the paths short.
	var s source
	forwards := append([]Perm{g.chain().random(&s), g.chain().random(&s), g.chain().random(&s)}, g.thinned().generators...)
	for _, x := range forwards {
		t.shortcuts = append(t.shortcuts, x.Inv())
	}
	g.meter.Step(4 * n * len(forwards))
	var orbit []int32
	wanted := 0
	for start := range int32(n) {
		if t.least[start] != start {
			continue
		}
		orbit = append(orbit[:0], start)
		for i := 0; i < len(orbit); i++ {
			for k, x := range forwards {
				if image := x[orbit[i]]; t.least[image] != start {
					t.least[image], t.step[image], orbit = start, int32(k), append(orbit, image)
				}
			}
		}
		if t.lengths[start] = int32(len(orbit)); len(orbit) > 1 && !group.OrderAtMost(g, len(orbit)) {
			wanted++
		}
	}
	t.share = share / max(wanted, 1)
	return t
}

// hash returns a number that depends only on a tuple's orbit. It overwrites the tuple.
func (t *tupleOrbits) hash(tuple []int32) (hash uint64) {
	for i := range tuple {
		if t == nil {
			hash = arith.Mix(hash) + uint64(tuple[i])
			continue
		}
		least := t.least[tuple[i]]
		hash = arith.Mix(hash) + uint64(least)
		isRegular := group.OrderAtMost(t.group, int(t.lengths[least]))
		if !isRegular && (t.share == 0 || t.lengths[least] == 1 || i == len(tuple)-1) {
			continue
		}
		for tuple[i] != least {
			t.shortcuts[t.step[tuple[i]]].move(tuple[i:])
		}
		if !isRegular && t.stabilizers[least] == nil {
			t.stabilizers[least] = newTupleOrbits(t.group.Stabilizer(least), t.share)
		}
		t = t.stabilizers[least]
	}
	return hash
}

// alongCycles returns an invariant of x's class: it hashes the orbit of (p, pˣ, pˣˣ, …) for a point p of each longest
// cycle. With one point more than a base, that gives a matrix's characteristic polynomial, or a cross-ratio.
func (t *tupleOrbits) alongCycles(x Perm) (sum uint64) {
	const maxPoints = 8
	tuple, longest := make([]int32, min(len(t.group.chain().levels)+1, maxPoints)), 0
	x.eachCycle(func(cycle []int32) { longest = max(longest, len(cycle)) })
	x.eachCycle(func(cycle []int32) {
		if len(cycle) == longest {
			for i := range tuple {
				tuple[i] = cycle[i%longest]
			}
			sum += arith.Mix(t.hash(tuple))
		}
	})
	return sum
}
