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
		fitting = group.Join(fitting, primeCore(g, p))
	}
	return fitting
}

func primeCore(g group.Group, p int) group.Group {
	if large, ok := g.(Shortcuts); ok {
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
	frattini := Fitting(g)
	if group.SameOrder(g, frattini) {
		radical := 1
		for _, p := range group.Primes(g) {
			radical *= p
		}
		return group.DerivedAndPowers(g, radical)
	}
	if group.IsTrivial(frattini) {
		return frattini
	}
	if large, ok := g.(Shortcuts); ok {
		// A maximal subgroup meets a nilpotent normal subgroup in a normal subgroup.
		for maximal := large.Supplement(frattini); maximal != nil; maximal = large.Supplement(frattini) {
			frattini = frattini.Intersection(maximal)
		}
		return frattini
	}
	for _, maximal := range g.MaximalSubgroups() {
		if !group.IsSubgroup(maximal, frattini) {
			frattini = group.Core(g, frattini.Intersection(maximal))
		}
	}
	return frattini
}

// MinimalNormalSubgroups returns them all, by ascending order. Each is the normal closure of an element of
// prime order.
func MinimalNormalSubgroups(g group.Group) []group.Group {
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
	if large, ok := g.(Shortcuts); ok {
		return large.Socle()
	}
	socle := g.Subgroup()
	for _, minimal := range MinimalNormalSubgroups(g) {
		socle = group.Join(socle, minimal)
	}
	return socle
}
