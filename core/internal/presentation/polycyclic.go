package presentation

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
)

// The steps allowed for shortening the chain, and then for comparing chains.
const (
	lengthSteps     = 1_500_000
	preferenceSteps = 600_000
)

// Polycyclic returns a short polycyclic presentation of a solvable group, by the method of section 4 of Combes,
// Jones, Paulhus, Roe, Roy and Schiavone, "Creating a dynamic database of finite groups": take a shortest subnormal
// chain with cyclic factors, and among those the one that sequence.cost prefers. A group with too many chains gets
// the best one that a bounded search meets, and one too large for a table gets its derived series, refined.
func Polycyclic(g group.Group) *Presentation {
	h, isDense := g.(*dense.Group)
	if !isDense {
		return refineDerivedSeries(g)
	}
	s := &search{table: h.Table(), nodes: map[uint64][]*node{}, steps: lengthSteps, classSize: make([]uint16, h.Table().Len())}
	classes := h.ConjugacyClasses()
	for _, x := range h.List() {
		s.classSize[x] = uint16(len(classes.List(int(classes.Numbers()[x]))))
	}
	root := s.nodeOf(h.Set())
	for length := arith.Factor(h.Len()).Omega(); s.fits(root, length); {
		length = root.upper - 1
	}
	s.steps = preferenceSteps
	var best *sequence
	for width := 1; width < h.Len() && s.steps > 0 || best == nil; width *= 3 {
		best = better(best, s.polish(s.bestOf(root, width)))
	}

	p := &Presentation{Shortest: len(best.levels) == root.lower}
	for _, l := range slices.Backward(best.levels) {
		p.Generators, p.RelativeOrders = append(p.Generators, dense.Element(l.generator)), append(p.RelativeOrders, l.order)
	}
	position := best.position
	p.exponents = func(x group.Element) []int {
		exponents, rest := make([]int, len(p.Generators)), int(position[dense.Number(x)])
		for i, order := range slices.Backward(p.RelativeOrders) {
			exponents[i], rest = rest%order, rest/order
		}
		return exponents
	}
	p.relatePolycyclic(g)
	return p
}

// sequence is a polycyclic generating sequence of a subgroup, from the bottom up.
type sequence struct {
	levels []level
	set    bitset.Set
	// elements lists the subgroup so that the digits of a position are the exponents; position undoes it.
	elements, position []uint16
	// cost counts, in falling importance: generators; those whose order exceeds their relative order; pairs that do
	// not commute; pairs in which the upper has the larger relative order; the heights in the chain of the
	// conjugation relations; and the syllables of the relations.
	cost [6]int
}

// level is a generator, with its relative order and the subgroup from which it was chosen.
type level struct {
	generator, order int
	within           *dense.Group
}

func better(a, b *sequence) *sequence {
	if a == nil || slices.Compare(b.cost[:], a.cost[:]) < 0 {
		return b
	}
	return a
}

func (s *search) empty() *sequence {
	return &sequence{set: s.table.Generate().Set(), elements: []uint16{0}, position: make([]uint16, s.table.Len())}
}

// bestOf returns the best sequence for n that is found by trying, at each level, at most width kernels.
func (s *search) bestOf(n *node, width int) *sequence {
	if n.best != nil && (n.bestWidth == width || n.isAbelian() || s.steps < 0) {
		return n.best
	}
	best := n.best
	if n.isAbelian() {
		best = s.empty()
		for _, order := range n.orders {
			best = s.extend(best, n.group, order, nil)
		}
	} else {
		for i, k := range s.candidates(n, width) {
			if i == 0 || s.steps > 0 {
				best = better(best, s.extend(s.bestOf(k.node, width), n.group, k.index, nil))
			}
		}
	}
	n.best, n.bestWidth = best, width
	return best
}

// candidates returns at most width kernels that begin a chain of the least length known, the most promising first.
func (s *search) candidates(n *node, width int) []*kernel {
	kernels := slices.Clone(s.kernelsOf(n))
	sorting.Stable(kernels, func(a, b *kernel) int { return cmp.Or(count(b.split)-count(a.split), a.index-b.index) })
	var chosen []*kernel
	for _, k := range kernels {
		if len(chosen) == width || s.steps < 0 {
			break
		}
		if s.fits(s.below(k), n.upper-1) {
			chosen = append(chosen, k)
		}
	}
	if len(chosen) == 0 {
		return []*kernel{n.witness}
	}
	return chosen
}

// polish chooses the generators of a chain afresh, now with an eye to those above them.
func (s *search) polish(rough *sequence) *sequence {
	polished := s.empty()
	for i, l := range rough.levels {
		polished = s.extend(polished, l.within, l.order, rough.levels[i+1:])
	}
	return better(rough, polished)
}

// extend puts on top of a sequence the best generator of a given relative order.
func (s *search) extend(base *sequence, within *dense.Group, order int, above []level) *sequence {
	t, primes := s.table, arith.Factor(order).Primes()
	chosen, least := -1, [4]int{}
	for x := range within.Set().All() {
		cost := [4]int{count(t.Order(x) != order)}
		if chosen >= 0 && cost[0] > least[0] || !s.independent(x, order, primes, base.set) {
			continue
		}
		for _, levels := range [][]level{base.levels, above} {
			for _, l := range levels {
				cost[1] += count(t.Conjugate(l.generator, x) != l.generator)
			}
		}
		if chosen >= 0 && cost[0] == least[0] && cost[1] > least[1] {
			continue
		}
		cost[2], cost[3] = base.syllablesUnder(t, x, order), int(s.classSize[x])
		if chosen < 0 || slices.Compare(cost[:], least[:]) < 0 {
			chosen, least = x, cost
		}
	}
	s.spend(within.Len()*(4+2*len(base.levels)) + t.Len()/4 + 500)

	next := &sequence{
		levels: append(slices.Clip(base.levels), level{chosen, order, within}), set: base.set.Clone(),
		elements: slices.Grow(slices.Clip(base.elements), len(base.elements)*(order-1)), position: slices.Clone(base.position), cost: base.cost,
	}
	row := t.Row(chosen)
	for i := range len(base.elements) * (order - 1) {
		y := row[next.elements[i]]
		next.position[y], next.elements = uint16(len(next.elements)), append(next.elements, y)
		next.set.Add(int(y))
	}
	next.cost[0]++
	next.cost[1] += least[0]
	next.cost[5] += least[2]
	for height, l := range base.levels {
		moved := count(t.Conjugate(l.generator, chosen) != l.generator)
		next.cost[2] += moved
		next.cost[3] += count(order > l.order)
		next.cost[4] += moved * height
	}
	return next
}

// syllablesUnder counts the syllables in the relations that x would add to a sequence.
func (q *sequence) syllablesUnder(t *dense.Table, x, order int) int {
	syllables := q.syllables(t.Power(x, order))
	for _, l := range q.levels {
		if y := t.Conjugate(l.generator, x); y != l.generator {
			syllables += q.syllables(y)
		}
	}
	return syllables
}

func (q *sequence) syllables(x int) int {
	syllables := 0
	for i, rest := 0, uint32(q.position[x]); rest > 0; i++ {
		order := uint32(q.levels[i].order)
		syllables, rest = syllables+count(rest%order != 0), rest/order
	}
	return syllables
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
