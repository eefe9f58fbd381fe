package normal

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// maxLiftSteps bounds the search for one complement in a dense group.
const maxLiftSteps = 20_000_000

// Lifter finds complements in one dense group G.
//
// It climbs a chain N = G₀ < G₁ < ... < G, where Gᵢ = ⟨Gᵢ₋₁, gᵢ⟩, and extends a complement K of N in Gᵢ₋₁ by each
// element of the coset gᵢN in turn. Of the elements that are conjugate under the centralizer of K in N, it tries one.
type Lifter struct {
	g *dense.Group
	// climb generates each term of the derived series, the least first. Its first perfect elements generate that one.
	climb   []int
	perfect int
}

// NewLifter prepares to find complements in g.
func NewLifter(g *dense.Group) *Lifter {
	l := &Lifter{g: g}
	series := group.DerivedSeries(g)
	h := series[len(series)-1].(*dense.Group)
	l.perfect = len(h.GeneratorNumbers())
	for _, term := range slices.Backward(series) {
		h = h.With(term.(*dense.Group).GeneratorNumbers()...)
	}
	l.climb = h.GeneratorNumbers()
	return l
}

// Complement returns a complement of a normal subgroup, or nil if it has none.
func (l *Lifter) Complement(n *dense.Group) *dense.Group {
	s := &lifting{table: l.g.Table(), n: n, cosets: l.g.Cosets(n)}
	if !s.ordersLift(l.g) {
		return nil
	}
	h := n
	for i, x := range l.climb {
		if !h.Set().Has(x) {
			next := h.With(x)
			s.steps = append(s.steps, step{x, next.Len() / h.Len(), i >= l.perfect})
			h = next
		}
	}
	s.lift = slices.Repeat([]int{-1}, len(s.cosets.Representatives))
	s.add(0)
	if !s.extend(n.List()) {
		return nil
	}
	return s.table.Generate(s.generators...)
}

// step leads from Gᵢ₋₁ to Gᵢ.
type step struct {
	element, index int
	normalizes     bool
}

// lifting is the state of one search. K is the subgroup with the given members and generators.
type lifting struct {
	table      *dense.Table
	n          *dense.Group
	cosets     *dense.Cosets
	steps      []step
	members    []int
	generators []int
	lift       []int // the member of K in each coset of N, or -1
	orders     []int // of each coset in G/N
	spent      int
}

// ordersLift reports whether each coset of N has an element with the coset's own order, as a complement would.
func (s *lifting) ordersLift(g *dense.Group) bool {
	s.orders = make([]int, len(s.cosets.Representatives))
	primes := arith.Factor(g.Len()).Primes()
	for coset, representative := range s.cosets.Representatives {
		x := int(representative)
		order := s.table.Order(x)
		for _, p := range primes {
			for order%p == 0 && s.n.Set().Has(s.table.Power(x, order/p)) {
				order /= p
			}
		}
		row := s.table.Row(x)
		if !slices.ContainsFunc(s.n.List(), func(y uint16) bool { return s.table.Order(int(row[y])) == order }) {
			return false
		}
		s.orders[coset] = order
	}
	return true
}

// extend reports whether K lies in a complement, and if so makes K one. The centralizer is that of K in N.
func (s *lifting) extend(centralizer []uint16) bool {
	if len(s.generators) == len(s.steps) {
		return true
	}
	t, next, size := s.table, s.steps[len(s.generators)], len(s.members)
	order := s.orders[s.cosets.Of[next.element]]
	row := t.Row(next.element)
	var tried []bool
	s.spend(s.n.Len())
	for _, y := range s.n.List() {
		x := int(row[y])
		if t.Order(x) != order || tried != nil && tried[x] {
			continue
		}
		if s.adjoin(x, next) {
			if tried == nil {
				tried = make([]bool, t.Len())
			}
			var fixing []uint16
			for _, c := range centralizer {
				conjugate := t.Conjugate(x, int(c))
				if tried[conjugate] = true; conjugate == x {
					fixing = append(fixing, c)
				}
			}
			s.spend(len(centralizer) + len(s.members))
			if s.generators = append(s.generators, x); s.extend(fixing) {
				return true
			}
			s.generators = s.generators[:len(s.generators)-1]
		}
		for _, k := range s.members[size:] {
			s.lift[s.cosets.Of[k]] = -1
		}
		s.members = s.members[:size]
	}
	return false
}

// adjoin adds the other members of ⟨K, x⟩, and stops to report false if that group meets N.
func (s *lifting) adjoin(x int, next step) bool {
	t, size := s.table, len(s.members)
	if !next.normalizes {
		generators := append(slices.Clip(s.generators), x)
		for i := 0; i < len(s.members); i++ {
			s.spend(len(generators))
			for _, y := range generators {
				if z := t.Mul(y, s.members[i]); s.lift[s.cosets.Of[z]] < 0 {
					s.add(z)
				} else if !s.has(z) {
					return false
				}
			}
		}
		return true
	}
	for _, k := range s.generators {
		if !s.has(t.Conjugate(k, x)) {
			return false
		}
	}
	if !s.has(t.Power(x, next.index)) {
		return false
	}
	for i := range size * (next.index - 1) {
		s.add(t.Mul(x, s.members[i]))
	}
	return true
}

func (s *lifting) has(x int) bool { return s.lift[s.cosets.Of[x]] == x }

func (s *lifting) add(x int) { s.lift[s.cosets.Of[x]], s.members = x, append(s.members, x) }

func (s *lifting) spend(steps int) {
	s.n.Meter().Step(4 * steps)
	if s.spent += steps; s.spent > maxLiftSteps {
		work.Limit("the search for a complement takes more than %d steps", maxLiftSteps)
	}
}
