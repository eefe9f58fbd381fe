package dixon

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

const (
	// Class matrices cost the cube of the number of classes, and the size of a class for each column. Below both these
	// bounds they cost about as much as finding a chief series and sifting through it. BenchmarkRoutes times both ways.
	manyClasses = 256
	largeClass  = 2048
	// maxRays bounds the memory of a model, of which two are held at a time.
	maxRays = 1 << 24
)

// favourMonomials reports whether fromMonomials is the quicker route, should the group be supersolvable.
func (c *Classes) favourMonomials() bool {
	return c.Len() > manyClasses || slices.Max(c.Sizes) > largeClass
}

// solve returns the table by the best route. The first edition has only class matrices, which for the groups that it
// holds are quicker than a second download.
func solve(g group.Group, classes *Classes, field modp.Field) *Table {
	favoured := classes.favourMonomials()
	t := solveBy(g, classes, field, favoured)
	if favoured {
		t.sortRows()
	}
	return t
}

// sortRows puts the rows in an order that does not tell which route found them, with the trivial character first.
func (t *Table) sortRows() {
	rows := t.Rows
	sorting.Sort(rows, slices.Compare)
	t.Rows, t.sameHash = nil, nil
	clear(t.byHash)
	for _, row := range rows {
		t.index(row)
	}
}

// fromMonomials completes the table and reports true if the group is supersolvable, and its model fits in memory.
func (s *solver) fromMonomials() bool {
	// The degrees add up to at most √(k|G|).
	primes := arith.Factor(s.Order)
	if points := maxRays / max(primes.Omega(), 1); s.Order > points*points/s.Len() || !s.hasSylowTower(primes) {
		return false
	}
	g := s.Group
	var series []group.Group
	if work.Attempt(func() { series = structure.ChiefSeries(g) }) != nil || len(series)-1 != primes.Omega() {
		return false
	}
	var chain cyclicChain
	var generators []group.Element
	for i, below := range slices.Backward(series[1:]) {
		candidates := series[i].Generators()
		x := candidates[slices.IndexFunc(candidates, func(x group.Element) bool { return !below.Contains(x) })]
		chain, generators = chain.extended(below, x, int(group.Index(series[i], below).Int64())), append(generators, x)
	}
	m, derived := trivialModel(len(chain), s.Exponent), group.Derived(g)
	for i, l := range chain {
		var conjugates [][]int
		for _, y := range generators[i+1:] {
			conjugates = append(conjugates, chain[:i+1].sift(group.Conjugate(g, generators[i], y)))
		}
		m = m.climb(s.meter, l.index, l.power, conjugates, group.IsSubgroup(l.below, derived))
	}
	s.addTraces(m, s.siftDivisions(chain))
	return true
}

// hasSylowTower rules out most groups that are not supersolvable, by their classes alone. In one that is, the elements
// whose orders have no prime factor up to p form a Hall subgroup.
func (c *Classes) hasSylowTower(primes arith.Factorization) bool {
	small := 1
	for _, q := range primes {
		small *= arith.Pow(q.Prime, q.Exponent)
		count := 0
		for i, order := range c.Orders {
			if arith.GCD(order, small) == 1 {
				count += c.Sizes[i]
			}
		}
		if count != c.Order/small {
			return false
		}
	}
	return true
}

// addTraces adds the character of one block of each kind, with its orbit, given the exponents of the divisions.
func (s *solver) addTraces(m *model, exponents [][]int) {
	roots, seen := map[int][]uint32{}, map[int]bool{}
	var diagonal []uint32
	for _, b := range m.blocks {
		if seen[b.kind] || len(s.Rows) == s.Len() {
			continue
		}
		seen[b.kind] = true
		row := make([]uint32, s.Len())
		for i, division := range s.Divisions {
			n := s.Orders[division[0].Class]
			if roots[n] == nil {
				roots[n] = s.Field.Roots(n)
			}
			diagonal = m.appendDiagonal(diagonal[:0], b, exponents[i])
			s.setTraces(row, division, diagonal, roots[n])
			s.meter.Step(int(b.degree)*len(exponents[i]) + len(division)*len(diagonal))
		}
		if s.find(row) < 0 {
			s.addOrbit(row)
		}
	}
}

// setTraces fills in a row on a division, given the diagonal of its first class and the roots of unity of its order n.
// The diagonal's entries are such roots, and a power prime to n has just their powers on its own diagonal.
//
//go:noinline
func (t *Table) setTraces(row []uint32, division []Conjugate, diagonal, roots []uint32) {
	n := len(roots)
	for _, turn := range diagonal {
		k := int(turn) / (t.Exponent / n)
		for _, c := range division {
			row[c.Class] = t.Field.Add(row[c.Class], roots[k*c.Exponent%n])
		}
	}
}
