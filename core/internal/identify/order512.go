package identify

import (
	"math/bits"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/hoelder"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

const (
	// manyDescendants is passed only by C2⁵ and C2⁶.
	manyDescendants = 1 << 15
	// maxBuilt bounds the groups of order 512 that pass the sieves, and have their tables compared.
	maxBuilt = 512
)

// Beyond returns the label of a group whose order the catalogue does not cover. It meets a limit, which says why,
// unless the order has at most three prime factors or is 512.
func (id *Identifier) Beyond(g group.Group) library.Label {
	order := int(g.Order().Int64())
	switch {
	case !g.Order().IsInt64() || order != 512 && !library.HasFormula(order):
		work.Limit("groups of order %v are not identified", g.Order())
	case order == 512:
		return library.Label{Order: order, Number: id.among512(dense.Of(g))}
	case !edition.Whole:
		panic(edition.Fetch())
	}
	return library.Label{Order: order, Number: hoelder.Identify(g)}
}

// among512 identifies g's parent g/Z, where Z is the last term of the lower exponent-2 central series, and goes
// through that group's descendants. A hash of the squaring map rules most of them out before their tables are built.
func (id *Identifier) among512(g *dense.Group) int {
	series := group.Iterate(g, func(h group.Group) group.Group {
		return group.CommutatorSubgroup(g, h).Closure(group.Powers(h, 2)...)
	})
	z := series[len(series)-2].(*dense.Group)
	parent := id.Label(g.Quotient(z).Target().(*dense.Group))
	first, count := id.library.DescendantsOf(parent)
	wanted, wantedFiner := tableHashes(g, z)
	coloured, built := aut.Colour(g), 0
	var s *sieve
	var quadratic *quadraticSieve
	for number, candidate := range id.library.Order512(first, count) {
		if s == nil {
			if s = newSieve(candidate, bits.TrailingZeros(uint(parent.Order))); count > manyDescendants {
				quadratic = newQuadraticSieve(s, g, z)
			}
		}
		if number%(1<<16) == 0 {
			g.Meter().Progress("Searching the groups of order 512", number-first, count)
		}
		if quadratic != nil && !quadratic.mayMatch(candidate) {
			continue
		}
		if g.Meter().Step(20 * parent.Order); s.hash(candidate) != wanted || quadratic != nil && !quadratic.isAlike(s.squares) {
			continue
		}
		if built++; built > maxBuilt {
			work.Limit("more than %d of the %d descendants of %s look like it", maxBuilt, count, parent)
		}
		h := library.FromPolycyclic(g.Meter(), candidate.Fields())
		_, finer := tableHashes(h, lastGenerators(h, z.Len()))
		if finer == wantedFiner && aut.Isomorphism(coloured, aut.Colour(h)) != nil {
			return number
		}
	}
	panic(work.Errorf(api.Internal, "no descendant of %s is isomorphic to this group of order 512", parent))
}

// lastGenerators returns the subgroup of an order that a stored group's last generators span.
func lastGenerators(h *dense.Group, order int) *dense.Group {
	var generators []group.Element
	for x := 1; x < order; x *= 2 {
		generators = append(generators, dense.Element(x))
	}
	return h.Subgroup(generators...).(*dense.Group)
}

// tableHashes returns the hash of g's squaring map, and a finer one that starts from the sizes of the classes.
func tableHashes(g, z *dense.Group) (plain, finer uint64) {
	cosets, classes := g.Cosets(z), g.ConjugacyClasses()
	s := newSquaring(cosets.Of, len(cosets.Representatives))
	for i, x := range cosets.Representatives {
		s.squares[i] = uint16(dense.Number(g.Mul(dense.Element(int(x)), dense.Element(int(x))))) // without filling the table
	}
	plain = s.hash()
	for i, x := range cosets.Representatives {
		s.start[i] += arith.Mix(uint64(len(classes.List(int(classes.Numbers()[x])))))
	}
	return plain, s.hash()
}
