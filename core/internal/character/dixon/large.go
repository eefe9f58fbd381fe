package dixon

import (
	"cmp"
	"maps"
	"slices"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

const (
	// quickListing is how many steps go to lists of classes before anything else is tried.
	quickListing = 1 << 22
	// maxListingSteps limits the work on the lists of large classes, for one table.
	maxListingSteps = 10_000_000_000
	// hopefulSteps limits it while some space needs a class that cannot be listed, unless the elements are permutations.
	// Other elements are slow to multiply, so splitting every other space before the refusal would take minutes.
	hopefulSteps = 1 << 28
)

// finishPostponed deals with the spaces that only large classes split, the cheapest first, and tries everything
// else before it lists such a class. In M24, the two characters of degree 770 differ only on classes of ten million.
func (s *solver) finishPostponed() {
	var sifter *sieve
	listed := 0
	for len(s.postponed) > 0 && len(s.Rows) < s.Len() {
		s.multiplyKnown()
		sorting.Stable(s.postponed, func(v, w *space) int {
			return cmp.Compare(s.Sizes[v.pivots[1]], s.Sizes[w.pivots[1]])
		})
		v := s.postponed[0]
		missing, cost := s.missing(v), s.listingSteps(v)
		// The sieve's steps grow with the list's, so that neither way wastes much more than the other needs. It gets all
		// that it can use before a table is refused.
		share, needed := cost/4, s.Sizes[v.pivots[1]]
		if _, isPerm := s.Group.(*perm.Group); !isPerm && listed+cost > hopefulSteps {
			needed = max(needed, s.largestNeeded())
		}
		if listed+cost > maxListingSteps || needed > s.matrices.maxListed() {
			share = maxSieveSteps
		}
		switch isCostly := listed+cost > quickListing && s.Order > dense.MaxOrder; {
		case missing == 0:
		case missing < len(v.basis):
			s.removeKnown(v)
			s.explore(v)
		case missing <= 2 && s.splitPair(v):
		case isCostly && sifter == nil:
			s.inflate()
			sifter = newSieve(s)
			continue
		case isCostly && sifter.run(share):
			continue
		default:
			s.matrices.checkSize(needed)
			if listed += cost; listed > maxListingSteps {
				work.Limit("telling the characters apart takes more than the limit of %d million steps", maxListingSteps/1_000_000)
			}
			s.split(v)
		}
		s.postponed = s.postponed[1:]
	}
}

// largestNeeded returns the size of the largest class that a postponed space needs, if nothing else splits it.
func (s *solver) largestNeeded() int {
	for _, v := range slices.Backward(s.postponed) {
		if s.missing(v) > 2 {
			return s.Sizes[v.pivots[1]]
		}
	}
	return 0
}

// listingSteps estimates the work of splitting a space.
func (s *solver) listingSteps(v *space) int {
	size := s.Sizes[v.pivots[1]]
	if size > s.matrices.maxListed() {
		return maxListingSteps + 1
	}
	return size * len(v.basis) * (256 + 4*len(s.Group.Identity()))
}

// inflate adds the characters of a permutation group's actions on single orbits.
func (s *solver) inflate() {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	g, isPerm := s.Group.(*perm.Group)
	if !isPerm {
		return
	}
	for _, onto := range g.OrbitQuotients() {
		var quotient *Table
		if work.Attempt(func() { quotient = solve(onto.Target(), newClasses(onto.Target()), s.Field) }) != nil {
			continue
		}
		images := make([]int, s.Len())
		for class := range images {
			images[class] = quotient.Group.Classes().Of(onto.Image(g.Classes().Representative(class)))
		}
		for _, row := range quotient.Rows {
			if character := Compose(row, images); s.find(character) < 0 {
				s.addOrbit(character)
			}
		}
	}
}

// removeKnown cuts a space down to what is orthogonal to its known characters.
func (s *solver) removeKnown(v *space) {
	conditions := modp.NewMatrix(len(v.known)-v.removed, len(v.basis))
	for i, row := range v.known[v.removed:] {
		dual := s.Dual(s.Rows[row])
		s.Field.Dots(conditions[i], dual, v.basis)
		s.meter.Step(len(dual) * len(v.basis))
	}
	v.basis, v.pivots = s.solutions(v, conditions)
	v.removed = len(v.known)
}

// multiplyKnown adds the products of known characters that are irreducible. In a direct product these are all the
// characters, once those of the factors are known.
func (s *solver) multiplyKnown() {
	for ; s.multiplied < len(s.Rows); s.multiplied++ {
		chi := s.Rows[s.multiplied]
		for _, psi := range s.Rows[:s.multiplied] {
			// The norm of the product is at most the square of the lesser degree, so its residue tells it.
			degree, lesser := int(chi[0])*int(psi[0]), int(min(chi[0], psi[0]))
			if lesser == 1 || lesser*lesser >= s.Field.P || s.Order%degree != 0 || degree > s.Order/degree {
				continue
			}
			product := s.Field.Product(chi, psi)
			if s.find(product) < 0 && s.Field.Dot(s.Dual(product), product) == 1 {
				s.addOrbit(product)
			}
			s.meter.Step(8 * len(product))
		}
	}
}

// splitPair finds the two characters χ and ψ of a space from orthogonality alone, if only one answer is possible.
//
// Let a and b be their degrees. The space has an orthogonal basis u, w with u(1) = 1 and w(1) = 0. Then
// u = (aχ + bψ)/(a² + b²), whose norm gives a² + b², and bχ − aψ is the multiple tw that has norm a² + b². Each
// choice of a, b and the sign of t gives two candidates, which must have eigenvalues that are roots of unity.
func (s *solver) splitPair(v *space) bool {
	f, u, w := s.Field, slices.Clone(v.basis[0]), v.basis[1]
	normW := f.Dot(s.Dual(w), w)
	if normW == 0 {
		return false
	}
	f.AddScaled(u, f.Sub(0, f.Mul(f.Dot(s.Dual(w), u), f.Inv(normW))), w)
	squares := f.Inv(f.Dot(s.Dual(u), u))
	t, ok := f.Sqrt(f.Mul(squares, f.Inv(normW)))
	if !ok {
		return false
	}
	candidate := func(degree int, along uint32) []uint32 {
		chi := make([]uint32, len(u))
		f.AddScaled(chi, uint32(degree), u)
		f.AddScaled(chi, f.Mul(along, f.Inv(squares)), w)
		return chi
	}
	var pairs [][2][]uint32
	for _, a := range slices.Sorted(maps.Values(s.divisors)) {
		b, ok := s.divisors[f.Sub(squares, f.Of(a*a))]
		for _, sign := range []int{1, -1} {
			if !ok || a > b || a == b && sign < 0 {
				continue
			}
			chi, psi := candidate(a, f.Mul(t, f.Of(sign*b))), candidate(b, f.Mul(t, f.Of(-sign*a)))
			if s.plausible(chi) && s.plausible(psi) {
				pairs = append(pairs, [2][]uint32{chi, psi})
			}
		}
	}
	if len(pairs) != 1 {
		return false
	}
	for _, character := range pairs[0] {
		if s.find(character) < 0 {
			s.addOrbit(character)
		}
	}
	return true
}

// plausible reports whether a class function restricts to a character on every cyclic subgroup.
func (s *solver) plausible(values []uint32) bool {
	return !slices.ContainsFunc(s.Divisions, func(division []Conjugate) bool {
		return s.Eigenvalues(values, division[0].Class) == nil
	})
}
