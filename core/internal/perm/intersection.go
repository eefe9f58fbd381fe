package perm

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

// meeting is the problem of lying in a second group. A search through that follows the first one's base images.
type meeting struct {
	other      *search
	signatures []uint64 // by level: how the two stabilizers' orbits overlap
}

// Intersection implements group.Group.
func (g *Group) Intersection(h group.Group) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return g.intersection(h.(*Group))
}

func (g *Group) intersection(h *Group) *Group {
	if g.order.Cmp(h.order) > 0 {
		g, h = h, g
	}
	if h.hasAll(g.generators) {
		return g
	}
	if natural := h.giant(); natural != nil && len(natural.points) == g.degree {
		return natural.meet(g.family, g.order, g.generators)
	}
	steps := newBudget(g.meter, "the search for an intersection", searchSteps)
	orbits := Orbits(g.degree, h.generators)
	slices.SortStableFunc(orbits, func(a, b []int32) int { return cmp.Compare(len(a), len(b)) })
	s := newSearch(g.rebased(steps, slices.Concat(orbits...)), steps)
	m := &meeting{other: newSearch(h.aligned(steps, s.chain), steps), signatures: make([]uint64, len(s.levels))}
	return g.fromChain(s.subgroup(m, s.seeded()))
}

func (m *meeting) forced(*search, int) int32 { return -1 }

func (m *meeting) admits(i int, image int32) bool {
	return m.other.levels[i].position[m.other.preimage(i, image)] != 0
}

func (m *meeting) enter(s *search, i int) bool {
	other := m.other
	other.path[i], other.valid = other.levels[i].index(other.preimage(i, s.targets[i])), min(other.valid, i)
	if s.degree > explicitDegree {
		return true
	}
	s.spend(2 * s.degree)
	orbits, back := s.orbitsAt(i+1), s.inverse(i+1)
	otherOrbits, otherBack := other.orbitsAt(i+1), other.inverse(i+1)
	sum := uint64(0)
	for point := range back {
		sum += arith.Mix(uint64(orbits[back[point]])<<32 | uint64(otherOrbits[otherBack[point]]))
	}
	if s.top == len(s.levels) {
		m.signatures[i] = sum
	}
	return sum == m.signatures[i]
}

func (m *meeting) solves(s *search) bool {
	other := m.other
	other.images = append(other.images[:0], other.probes...)
	s.spell(s.path, other.images)
	return other.sifts(0, other.images)
}
