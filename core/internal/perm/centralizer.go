package perm

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

// tuple is a list of permutations with a colour on each point that conjugation keeps.
type tuple struct {
	perms   []Perm
	colours []uint64
	leads   []bool // for a single element of the group searched: whether a point is the least of its cycle
}

func newTuple(degree int, perms ...Perm) *tuple {
	t := &tuple{perms: perms, colours: make([]uint64, degree), leads: make([]bool, degree)}
	for _, x := range perms {
		x.eachCycle(func(cycle []int32) {
			t.leads[cycle[0]] = true
			for _, point := range cycle {
				t.colours[point] = arith.Mix(t.colours[point] + uint64(len(cycle)))
			}
		})
	}
	return t
}

// transporter is the problem of conjugating one tuple to another. The base follows the orbits of the first, so that
// the image of one point forces those of the rest of its orbit.
type transporter struct {
	search   *search
	from, to *tuple
	// byCycles is set when the second tuple is one element of the group, whose powers then take solutions to solutions.
	byCycles bool
	// By level: the earlier point, or -1, and the number of the permutation that takes it to the base point.
	parents, edges []int32
	// By level i: what the orbits below i look like to the first tuple, or 0 where that is not checked.
	signatures []uint64
}

func (g *Group) newTransporter(steps *budget, elements ...Perm) *transporter {
	t := &transporter{from: newTuple(g.degree, elements...)}
	orbits := Orbits(g.degree, elements)
	slices.SortStableFunc(orbits, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })
	priority := slices.Concat(orbits...)
	s := newSearch(g.rebased(steps, priority), steps)
	t.search = s

	parents, edges := slices.Repeat([]int32{-1}, g.degree), make([]int32, g.degree)
	for _, orbit := range orbits {
		for _, point := range orbit {
			for k, x := range elements {
				if image := x[point]; parents[image] < 0 && image != orbit[0] {
					parents[image], edges[image] = point, int32(k)
				}
			}
		}
	}
	t.signatures = make([]uint64, len(s.levels))
	for i, l := range s.levels {
		t.parents, t.edges = append(t.parents, parents[l.point]), append(t.edges, edges[l.point])
		if i > 0 && parents[l.point] < 0 && g.degree <= explicitDegree {
			t.signatures[i-1] = t.from.signature(s.orbitsAt(i), s.inverses[0])
		}
	}
	return t
}

// signature hashes how the tuple, pulled back by a permutation, leads from one numbered orbit to another.
func (t *tuple) signature(orbits []int32, back Perm) uint64 {
	sum := uint64(0)
	for point, colour := range t.colours {
		hash := colour + uint64(orbits[back[point]])
		for _, x := range t.perms {
			hash = hash*0x9e3779b97f4a7c15 + uint64(orbits[back[x[point]]])
		}
		sum += arith.Mix(hash)
	}
	return sum | 1
}

func (t *transporter) forced(s *search, i int) int32 {
	if t.parents[i] < 0 {
		return -1
	}
	return t.to.perms[t.edges[i]][s.image(i, t.parents[i])]
}

func (t *transporter) admits(i int, image int32) bool {
	return t.to.colours[image] == t.from.colours[t.search.levels[i].point]
}

func (t *transporter) enter(s *search, i int) bool {
	if i == 0 && t.byCycles && !t.to.leads[s.targets[0]] {
		return false
	}
	if t.signatures[i] == 0 || s.top == len(s.levels) {
		return true
	}
	s.spend(2 * s.degree * (1 + len(t.to.perms)))
	return t.to.signature(s.orbitsAt(i+1), s.inverse(i+1)) == t.signatures[i]
}

func (t *transporter) solves(s *search) bool {
	for _, point := range s.probes {
		image := s.image(len(s.path), point)
		for k, x := range t.from.perms {
			if s.image(len(s.path), x[point]) != t.to.perms[k][image] {
				return false
			}
		}
	}
	return true
}

// centralizer returns the chain of the tuple's centralizer, given some of its elements. That speeds later searches.
func (t *transporter) centralizer(some ...Perm) *chain {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	t.to, t.byCycles = t.from, false
	return t.search.subgroup(t, t.search.seeded(some...))
}

// reaches reports whether the first tuple, one element of the group, is conjugate to another such. If so, the search
// holds a conjugating element.
func (t *transporter) reaches(steps *budget, to *tuple) bool {
	t.to, t.byCycles, t.search.budget = to, true, steps
	return t.search.exists(t)
}

// Centralizer implements group.Group.
func (g *Group) Centralizer(elements ...group.Element) group.Group {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return g.centralizer(fromElements(elements)...)
}

func (g *Group) centralizer(elements ...Perm) *Group {
	commutes := func(with []Perm) func(Perm) bool {
		return func(x Perm) bool { return !slices.ContainsFunc(with, func(y Perm) bool { return !x.Commutes(y) }) }
	}
	elements = slices.DeleteFunc(slices.Clone(elements), commutes(g.generators))
	if len(elements) == 0 {
		return g
	}
	if natural := g.giant(); natural != nil && slices.Equal(support(g.degree, elements), natural.points) &&
		giantOrder(g.degree, elements) != nil {
		return g.trivial()
	}
	some := slices.DeleteFunc(slices.Clone(elements), func(x Perm) bool { return !commutes(elements)(x) || !g.has(x) })
	steps := newBudget(g.meter, "the search for a centralizer", searchSteps)
	return g.fromChain(g.newTransporter(steps, elements...).centralizer(some...))
}

// Conjugator returns an element of g that conjugates x to y, both of its family, or nil if there is none.
func (g *Group) Conjugator(x, y Perm) Perm {
	t := g.newTransporter(newBudget(g.meter, "a test of conjugacy", searchSteps), x)
	t.centralizer()
	t.to, t.byCycles = newTuple(g.degree, y), g.has(y)
	return t.search.find(t)
}
