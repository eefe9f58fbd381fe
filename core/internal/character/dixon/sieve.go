package dixon

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

const (
	// maxSieveSteps limits the work of a sieve.
	maxSieveSteps = 3_000_000_000
	// Characters are induced from cyclic subgroups, and from centralizers, only when at most these many are missing.
	// More are seldom reduced in that many steps, and a centralizer's own table can take minutes.
	maxCyclicRank, maxCentralizerRank = 256, 128
	// maxFactors is how many of the least nonlinear characters are multiplied.
	maxFactors = 32
)

// sieve finds irreducible characters with no class listed. It forms characters, takes the known irreducibles out of them,
// and reduces the lattice that the remainders span. A vector of norm 1 there is an irreducible character or its negative.
//
// By Artin's theorem, the characters induced from cyclic subgroups give the lattice its full rank. By Brauer's, those induced
// from centralizers give all of it if the centre is trivial, and the small ones are mostly enough.
type sieve struct {
	lattice
	solver    *solver
	allowance int // of steps, so far

	known      []virtual // by row
	multiplied []int     // the rows whose products have been queued
	queue      []func() virtual
	induced    bool  // whether the cyclic subgroups' characters have been queued
	untried    []int // a class of each division whose centralizer may yet serve, the largest class first
}

// newSieve returns a sieve with no steps to spend if the group's exponent is too large for one.
func newSieve(s *solver) *sieve {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	v := &sieve{lattice: lattice{ring: newRing(s.Table)}, solver: s}
	if v.ring == nil {
		return v
	}
	v.limit = maxSieveSteps
	for _, i := range sortedBy(len(s.Divisions), func(i int) int { return -s.Sizes[s.Divisions[i][0].Class] }) {
		if class := s.Divisions[i][0].Class; s.Sizes[class] > 1 {
			v.untried = append(v.untried, class)
		}
	}
	if g, isPerm := s.Group.(*perm.Group); isPerm {
		v.queuePermutationCharacters(g)
	}
	return v
}

// run goes on for some more steps or until it has no more to try, and reports whether it found a character.
func (v *sieve) run(steps int) bool {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	s, before := v.solver, len(v.solver.Rows)
	v.allowance = min(v.limit, v.allowance+steps)
	for more := true; more && v.steps < v.allowance && len(s.Rows) < s.Len(); {
		switch {
		case len(v.known) < len(s.Rows):
			v.learn()
		case v.harvest():
		case len(v.queue) > 0:
			v.sift(v.queue[0]())
			v.queue = v.queue[1:]
		default:
			// Characters of small norm come first, since they make the reduction of the others quick.
			missing := s.Len() - len(s.Rows)
			more = v.queueProducts() || missing <= maxCyclicRank && v.queueCyclic() || missing <= maxCentralizerRank && v.queueCentralizer()
		}
	}
	return len(s.Rows) > before
}

// learn takes the table's new rows out of the lattice.
func (v *sieve) learn() {
	for _, row := range v.solver.Rows[len(v.known):] {
		chi := v.lift(row)
		v.known = append(v.known, chi)
		v.project(chi)
	}
	v.reduce(0)
}

// harvest adds the basis vectors of norm 1 to the table, and reports whether there are any.
func (v *sieve) harvest() (found bool) {
	s := v.solver
	for i, vector := range v.basis {
		if v.gram[i][i] != 1 {
			continue
		}
		row := slices.Clone(vector[0])
		if s.Field.Signed(row[0]) < 0 {
			s.Field.Scale(row, s.Field.Of(-1))
		}
		if s.find(row) < 0 {
			s.addOrbit(row)
			found = true
		}
	}
	return found
}

// sift gives the lattice the part of a character that is not yet known.
func (v *sieve) sift(chi virtual) {
	v.spend((40 + 2*len(v.known)) * v.Len())
	for row, multiplicity := range v.products(chi, v.known) {
		if multiplicity != 0 {
			v.subtract(chi, multiplicity, v.known[row])
			v.spend(4 * v.Len())
		}
	}
	if norm, ok := v.norm(chi); ok && norm > 0 {
		v.include(chi, norm)
	}
}

// queuePermutationCharacters queues the number of fixed points in each orbit, and the same for pairs of its points.
func (v *sieve) queuePermutationCharacters(g *perm.Group) {
	const maxPaired = 1 << 20 // The norm on pairs is at most the fourth power of this.
	orbits := perm.MovedOrbits(g.Degree(), g.Perms())
	fixed := modp.NewMatrix(len(orbits), v.Len())
	for class := range v.Len() {
		x := perm.FromElement(g.Classes().Representative(class))
		for i, orbit := range orbits {
			for _, point := range orbit {
				if x[point] == point {
					fixed[i][class]++
				}
			}
		}
	}
	for i, orbit := range orbits {
		pi := func() virtual { return v.build(func(_ int, _ modp.Field, values []uint32) { copy(values, fixed[i]) }) }
		if v.queue = append(v.queue, pi); len(orbit) <= maxPaired {
			v.queue = append(v.queue, func() virtual { return v.exteriorSquare(pi()) }, func() virtual { return v.product(pi(), pi()) })
		}
	}
}

// queueProducts takes the next row by degree, and queues its exterior square and its products with those taken so far.
func (v *sieve) queueProducts() bool {
	s := v.solver
	v.spend(20 * len(s.Rows))
	rows := slices.DeleteFunc(sortedBy(len(s.Rows), s.Degree), func(row int) bool { return s.Degree(row) == 1 })
	for _, row := range rows[:min(len(rows), maxFactors)] {
		if slices.Contains(v.multiplied, row) {
			continue
		}
		v.multiplied = append(v.multiplied, row)
		v.queue = append(v.queue, func() virtual { return v.exteriorSquare(v.known[row]) })
		for _, other := range v.multiplied {
			v.queue = append(v.queue, func() virtual { return v.product(v.known[row], v.known[other]) })
		}
		return true
	}
	return false
}

// queueCyclic queues the characters induced from the maximal cyclic subgroups, unless it has done so before.
func (v *sieve) queueCyclic() bool {
	if v.induced {
		return false
	}
	v.induced = true
	covered := make([]bool, v.Len())
	for _, class := range sortedBy(v.Len(), func(i int) int { return -v.Orders[i] }) {
		if covered[class] {
			continue
		}
		n := v.Orders[class]
		var fixing []int // the exponents that keep the class
		for j := range n {
			if covered[v.Power(class, j)] = true; v.Power(class, j) == class {
				fixing = append(fixing, j)
			}
		}
		for k := range n {
			if !slices.ContainsFunc(fixing, func(u int) bool { return u*k%n < k }) {
				v.queue = append(v.queue, func() virtual { return v.induceCyclic(class, k) })
			}
		}
	}
	return true
}

// queueCentralizer queues the characters induced from the smallest centralizer that may lessen the lattice's index. That
// takes a Sylow subgroup that is not cyclic, for a prime that divides the index.
func (v *sieve) queueCentralizer() bool {
	t, primes := v.solver.Table, v.indexPrimes(arith.Factor(v.Order).Primes())
	at := slices.IndexFunc(v.untried, func(class int) bool {
		order := v.Order / v.Sizes[class]
		return slices.ContainsFunc(primes, func(p int) bool { return order/v.Orders[class]%p == 0 && order/p%p == 0 })
	})
	if at < 0 {
		return false
	}
	x := t.Group.Classes().Representative(v.untried[at])
	v.untried = v.untried[at+1:]
	var h *Restriction
	if work.Attempt(func() { h = t.restrictShrunk(t.Group.Centralizer(x)) }) != nil {
		v.untried = nil // The larger ones would fare no better.
		return false
	}
	v.spend(h.Len() * (h.Len()*h.Len() + 600*len(h.Group.Identity())))
	sub := v.over(h.Table)
	for _, row := range h.Rows {
		v.queue = append(v.queue, func() virtual { return v.induce(h, sub.lift(row)) })
	}
	return true
}

// restrictShrunk is Restrict, with the table's group moved to fewer points where that can be done.
func (t *Table) restrictShrunk(h group.Group) *Restriction {
	p, isPerm := h.(*perm.Group)
	if !isPerm {
		return t.Restrict(h)
	}
	onto := p.Shrunk()
	small := onto.Target()
	r := &Restriction{Table: solve(small, newClasses(small), t.Field)}
	for class := range r.Len() {
		r.Fusion = append(r.Fusion, t.Group.Classes().Of(onto.Lift(small.Classes().Representative(class))))
	}
	return r
}
