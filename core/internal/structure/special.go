package structure

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// Fitting returns the largest nilpotent normal subgroup, the product of the cores of the Sylow subgroups.
func Fitting(g group.Group) group.Group {
	fitting := g.Subgroup()
	for _, p := range group.Primes(g) {
		fitting = group.Join(fitting, PrimeCore(g, p))
	}
	return fitting
}

// PrimeCore returns the largest normal p-subgroup.
func PrimeCore(g group.Group, p int) group.Group {
	if large, ok := g.(WithPrimeCores); ok {
		return large.PrimeCore(p)
	}
	return group.Core(g, g.Sylow(p))
}

// Radical returns the largest solvable normal subgroup, where the upper Fitting series stops.
func Radical(g group.Group) group.Group {
	if group.IsSolvable(g) {
		return g
	}
	series := ascendingSeries(g, Fitting)
	return series[len(series)-1]
}

// Frattini returns the intersection of the maximal subgroups. It lies in the Fitting subgroup.
func Frattini(g group.Group) group.Group {
	if large, ok := g.(WithFrattini); ok {
		return large.Frattini()
	}
	frattini := Fitting(g)
	if group.SameOrder(g, frattini) {
		return NilpotentFrattini(g)
	}
	if group.IsTrivial(frattini) {
		return frattini
	}
	return MeetOfConjugates(g, frattini, g.MaximalSubgroups())
}

// MeetOfConjugates returns the part of a normal subgroup that lies in every conjugate of some subgroups.
func MeetOfConjugates(g, normal group.Group, subgroups []group.Group) group.Group {
	for _, h := range subgroups {
		if !group.IsSubgroup(h, normal) {
			normal = group.Core(g, normal.Intersection(h))
		}
	}
	return normal
}

// NilpotentFrattini returns the Frattini subgroup of a nilpotent group.
func NilpotentFrattini(g group.Group) group.Group {
	powers := slices.Clone(g.Generators())
	for _, p := range group.Primes(g) {
		for i, x := range powers {
			powers[i] = group.Power(g, x, p)
		}
	}
	return group.Derived(g).Closure(powers...)
}

// MinimalNormalSubgroups returns them all, by ascending order. Each is the normal closure of an element of
// prime order.
func MinimalNormalSubgroups(g group.Group) []group.Group {
	if large, ok := g.(WithMinimalNormalSubgroups); ok {
		return large.MinimalNormalSubgroups()
	}
	type closure struct {
		x      group.Element
		normal group.Group
	}
	var closures []closure
	classes := g.Classes()
	for i := range classes.Len() {
		if x := classes.Representative(i); arith.IsPrime(classes.ElementOrder(i)) {
			closures = append(closures, closure{x, g.NormalClosure(x)})
		}
	}
	slices.SortStableFunc(closures, func(a, b closure) int { return a.normal.Order().Cmp(b.normal.Order()) })
	var minimal []group.Group
	var witnesses []group.Element
	for _, c := range closures {
		if !slices.ContainsFunc(witnesses, c.normal.Contains) {
			minimal, witnesses = append(minimal, c.normal), append(witnesses, c.x)
		}
	}
	return minimal
}

// Socle returns the product of the minimal normal subgroups.
func Socle(g group.Group) group.Group {
	if large, ok := g.(WithSocle); ok {
		return large.Socle()
	}
	socle := g.Subgroup()
	for _, minimal := range MinimalNormalSubgroups(g) {
		socle = group.Join(socle, minimal)
	}
	return socle
}
