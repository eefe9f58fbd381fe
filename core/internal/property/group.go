package property

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/character"
	"groupscope/core/internal/group"
	"groupscope/core/internal/structure"
)

// Of returns the properties that the sentence may name, for any group or subgroup.
func Of(g group.Group) []api.Property {
	if group.IsAbelian(g) {
		return OfAbelian(abelian.Abelianization(g))
	}
	series, primes := group.DerivedSeries(g), group.Primes(g)
	residual := series[len(series)-1]
	solvable, perfect := group.IsTrivial(residual), len(series) == 1
	_, nilpotent := structure.NilpotencyClass(g)
	var hyperelementaryFor []int
	hyperelementary := Decide("hyperelementary", func() bool {
		if solvable {
			hyperelementaryFor = hyperelementaryPrimes(g)
		}
		return len(hyperelementaryFor) > 0
	})
	elementary := Decide("elementary", func() bool { return nilpotent && len(hyperelementaryPrimes(g)) > 0 })
	return []api.Property{
		Known("cyclic", false),
		Known("abelian", false),
		Known("nonabelian", true),
		pGroup(primes),
		forPrimes(elementary, hyperelementaryFor, primes),
		Known("nilpotent", nilpotent),
		Decide("z_group", func() bool { return solvable && structure.IsZGroup(g) }),
		Decide("metacyclic", func() bool { return IsMetacyclic(g) }),
		Decide("supersolvable", func() bool { return nilpotent || solvable && isSupersolvable(g) }),
		forPrimes(hyperelementary, hyperelementaryFor, primes),
		Decide("monomial", func() bool { return character.IsMonomial(g) }),
		Known("metabelian", solvable && len(series) <= 3),
		Known("solvable", solvable),
		Decide("simple", func() bool { return perfect && isSimple(g) }),
		Decide("a_group", func() bool { return !nilpotent && structure.IsAGroup(g) }),
		Decide("quasisimple", func() bool { return perfect && isSimpleModuloCenter(g) }),
		Known("perfect", perfect),
		// By Schreier's conjecture, now a theorem, the socle of an almost simple group is its perfect residual.
		Decide("almost_simple", func() bool {
			return !solvable && group.IsTrivial(g.Centralizer(residual.Generators()...)) && isSimple(residual)
		}),
		Known("nonsolvable", !solvable),
		Decide("rational", func() bool { return IsRational(g) }),
	}
}

// OfAbelian is Of for an abelian group of any size.
func OfAbelian(t abelian.Type) []api.Property {
	order := t.OrderFactors()
	var noncyclic []int
	for _, a := range t {
		if a.Rank() > 1 {
			noncyclic = append(noncyclic, a.Prime)
		}
	}
	cyclic, primes := len(noncyclic) == 0, order.Primes()
	elementaryFor := exceptional(primes, noncyclic)
	return []api.Property{
		Known("cyclic", cyclic),
		Known("abelian", true),
		Known("nonabelian", false),
		pGroup(primes),
		forPrimes(Known("elementary", len(noncyclic) <= 1), elementaryFor, primes),
		Known("nilpotent", true),
		Known("z_group", cyclic),
		Known("metacyclic", t.Rank() <= 2),
		Known("supersolvable", true),
		forPrimes(Known("hyperelementary", len(noncyclic) <= 1), elementaryFor, primes),
		Known("monomial", true),
		Known("metabelian", true),
		Known("solvable", true),
		Known("simple", order.Omega() == 1),
		Known("a_group", true),
		Known("quasisimple", false),
		Known("perfect", len(t) == 0),
		Known("almost_simple", false),
		Known("nonsolvable", false),
		Known("rational", t.Exponent().BitLen() <= 2 && t.Exponent().Int64() <= 2),
	}
}

// pGroup counts the trivial group as a p-group.
func pGroup(primes []int) api.Property {
	p := Known("p_group", len(primes) <= 1)
	if len(primes) == 1 {
		digits, article := strconv.Itoa(primes[0]), "a "
		// Eight, eleven and eighteen begin with a vowel, alone or before thousand, million and so on.
		if digits[0] == '8' || len(digits)%3 == 2 && (digits[:2] == "11" || digits[:2] == "18") {
			article = "an "
		}
		p.Words = article + digits + "-group"
	}
	return p
}

// forPrimes adds to a true property's wording the primes for which it holds, unless the group is a p-group.
func forPrimes(p api.Property, valid, primes []int) api.Property {
	if isTrue(p) && len(primes) > 1 {
		list := make([]string, len(valid))
		for i, prime := range valid {
			list[i] = strconv.Itoa(prime)
		}
		if len(list) == 1 {
			p.Words += " for p = " + list[0]
		} else {
			p.Words += " for p ∈ {" + strings.Join(list, ", ") + "}"
		}
	}
	return p
}

// hyperelementaryPrimes returns the primes p such that for every other prime the Sylow subgroup is normal and cyclic.
func hyperelementaryPrimes(g group.Group) []int {
	primes := group.Primes(g)
	return exceptional(primes, slices.DeleteFunc(slices.Clone(primes), func(q int) bool {
		sylow := g.Sylow(q)
		return structure.IsCyclic(sylow) && group.IsNormal(g, sylow)
	}))
}

// exceptional returns the primes p such that no prime but p is among the failures.
func exceptional(primes, failures []int) []int {
	switch len(failures) {
	case 0:
		return primes
	case 1:
		return failures
	}
	return nil
}

func isSupersolvable(g group.Group) bool {
	return structure.IsSupersolvable(structure.ChiefFactors(structure.ChiefSeries(g)))
}

func isSimple(g group.Group) bool { return len(structure.ChiefSeries(g)) == 2 }

// isSimpleModuloCenter is for a perfect group, whose top chief factor is not abelian.
func isSimpleModuloCenter(g group.Group) bool {
	return group.Equal(structure.ChiefSeries(g)[1], group.Center(g))
}
