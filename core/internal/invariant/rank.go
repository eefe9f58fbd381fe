// Package invariant finds the numbers that measure how economically a group is generated and represented.
package invariant

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/structure"
)

// trials is how many random tuples of each length are tried.
const trials = 30

// RandomElements returns a source of elements of a nontrivial group, by product replacement from a fixed seed.
func RandomElements(g group.Group) func() group.Element {
	random := rand.New(rand.NewPCG(1, 1))
	slots := slices.Repeat(g.Generators(), 2+8/len(g.Generators()))
	x := g.Identity()
	next := func() group.Element {
		i := random.IntN(len(slots))
		slots[i] = g.Mul(slots[i], slots[(i+1+random.IntN(len(slots)-1))%len(slots)])
		x = g.Mul(x, slots[i])
		g.Meter().Step(2 * len(x))
		return x
	}
	for range 10 * len(slots) {
		next()
	}
	return next
}

// rankBound returns a number that the rank is not below.
func rankBound(g group.Group) int {
	if group.IsAbelian(g) {
		return abelian.Abelianization(g).Rank()
	}
	return max(2, abelian.Abelianization(g).Rank())
}

// FewGenerators returns the shortest generating tuple that a brief random search finds.
func FewGenerators(g group.Group) []group.Element {
	for length := rankBound(g); length < len(g.Generators()); length++ {
		next, tuple := RandomElements(g), make([]group.Element, length)
		for range trials {
			for i := range tuple {
				tuple[i] = next()
			}
			if group.SameOrder(g, g.Subgroup(tuple...)) {
				return tuple
			}
		}
	}
	return g.Generators()
}

// Rank returns the least number of generators.
func Rank(g group.Group) int {
	rank := rankBound(g)
	if _, nilpotent := structure.NilpotencyClass(g); nilpotent {
		return rank
	}
	found := len(FewGenerators(g))
	if found == rank {
		return rank
	}
	// The Fitting subgroup's Frattini subgroup lies in g's, so the quotient has the same rank.
	if frattini := structure.Frattini(structure.Fitting(g)); !group.IsTrivial(frattini) {
		g = g.Quotient(frattini).Target()
	}
	for tuples := GeneratingTuples(g); rank < found && tuples(rank).Sign() == 0; {
		rank++
	}
	return rank
}

// GeneratingTuples returns Hall's Eulerian function, which counts the r-tuples that generate g.
//
// By Gaschütz (Die Eulersche Funktion endlicher auflösbarer Gruppen, 1959), a generating tuple of g/A, for an
// abelian minimal normal subgroup A with c complements, has |A|^r - c generating lifts. The complements are maximal
// subgroups. That leaves the quotient by the radical, where the count is the sum of μ(H)|H|^r over all subgroups.
func GeneratingTuples(g group.Group) func(r int) *big.Int {
	factors := abelianFactors(g)
	var orders, weights []*big.Int
	if radical := structure.Radical(g); group.SameOrder(g, radical) {
		orders, weights = append(orders, big.NewInt(1)), append(weights, big.NewInt(1))
	} else {
		top := g
		if !group.IsTrivial(radical) {
			top = g.Quotient(radical).Target()
		}
		l := lattice.New(top, label.NewClasses(top.Classes()), nil, false)
		for i := range l.Len() {
			orders, weights = append(orders, big.NewInt(int64(l.Order(i)))), append(weights, big.NewInt(int64(l.Moebius(i)*l.Count(i))))
		}
	}
	return func(r int) *big.Int {
		count, exponent := new(big.Int), big.NewInt(int64(r))
		var term big.Int
		for i, order := range orders {
			count.Add(count, term.Mul(weights[i], term.Exp(order, exponent, nil)))
		}
		for _, f := range factors {
			count.Mul(count, term.Sub(term.Exp(f.order, exponent, nil), f.complements))
		}
		return count
	}
}

type chiefFactor struct{ order, complements *big.Int }

// abelianFactors returns the chief factors inside the radical. In a nilpotent group those of the Frattini subgroup
// have no complement, and the i-th for a prime p above it, from the top and from 0, has p^i.
func abelianFactors(g group.Group) []chiefFactor {
	var factors []chiefFactor
	if _, nilpotent := structure.NilpotencyClass(g); nilpotent {
		order := arith.FactorSmooth(g.Order())
		for _, a := range abelian.Abelianization(g) {
			for i := range order.Exponent(a.Prime) {
				f := chiefFactor{big.NewInt(int64(a.Prime)), new(big.Int)}
				if i < a.Rank() {
					f.complements = arith.PrimePower{Prime: a.Prime, Exponent: i}.Big()
				}
				factors = append(factors, f)
			}
		}
		return factors
	}
	radical := structure.Radical(g)
	if group.IsTrivial(radical) {
		return nil
	}
	maximal, series := g.MaximalSubgroups(), structure.ChiefSeries(g)
	for i, term := range series {
		series[i] = radical.Intersection(term)
	}
	series = slices.CompactFunc(series, group.SameOrder)
	for i, below := range series[1:] {
		f := chiefFactor{group.Index(series[i], below), new(big.Int)}
		for _, m := range maximal {
			switch {
			case !group.IsSubgroup(m, below) || group.IsSubgroup(m, series[i]):
			case group.IsNormal(g, m):
				f.complements.Add(f.complements, big.NewInt(1))
			default:
				f.complements.Add(f.complements, f.order)
			}
		}
		factors = append(factors, f)
	}
	return factors
}
