package decompose

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/perm"
)

// Wreath is a way to write a group as A wr B, where B is faithful and transitive on Degree points.
type Wreath struct {
	// Base is the normal subgroup that is a direct power of A. It is set only for a dense group.
	Base   group.Group
	A, B   group.Group
	Degree int
}

// Wreaths returns ways to write g as a wreath product. For a whole dense group they are all, one for each degree and
// pair of isomorphism types. For a permutation group they are those that its blocks show.
func Wreaths(g group.Group) []Wreath {
	switch held := g.(type) {
	case *dense.Group:
		return denseWreaths(held)
	case *perm.Group:
		return imprimitiveWreaths(held)
	}
	return nil
}

// MayBeWreath reports whether a proper normal subgroup could be a base group: its order is a perfect power, and it
// holds its centralizer.
func MayBeWreath(g group.Group) bool {
	return !group.IsAbelian(g) && slices.ContainsFunc(normal.Subgroups(g), func(n group.Group) bool {
		exponents := 0
		for _, factor := range arith.FactorSmooth(n.Order()) {
			exponents = arith.GCD(exponents, factor.Exponent)
		}
		return exponents > 1 && !group.SameOrder(g, n) && group.IsSubgroup(n, g.Centralizer(n.Generators()...))
	})
}

// denseWreaths builds each product that the normal subgroups suggest, and tests it for an isomorphism.
func denseWreaths(g *dense.Group) []Wreath {
	degrees := wreathDegrees(g)
	if len(degrees) == 0 {
		return nil
	}
	var found []Wreath
	var coloured *aut.Coloured
	center, derived := size(group.Center(g)), size(group.Derived(g))
	for _, n := range normal.Subgroups(g) {
		for _, degree := range degrees[size(n)] {
			if size(group.Center(n)) != arith.Pow(center, degree) || !group.IsSubgroup(n, g.Centralizer(n.Generators()...)) {
				continue
			}
			a := root(n, degree)
			if a == nil {
				continue
			}
			w := Wreath{n, dense.Of(a), dense.Of(g.Quotient(n).Target()), degree}
			if g.Len()/derived != abelianizationOrder(w.A)*abelianizationOrder(w.B) || slices.ContainsFunc(found, w.sameTypes) {
				continue
			}
			if coloured == nil {
				coloured = aut.Colour(g)
			}
			if w.builds(coloured) {
				found = append(found, w)
			}
		}
	}
	return found
}

// wreathDegrees returns the degrees that are possible for each order of a base group. A wr B has the centre of A,
// and the abelianization of A × B.
func wreathDegrees(g *dense.Group) map[int][]int {
	degrees := map[int][]int{}
	if group.IsAbelian(g) {
		return nil
	}
	center, abelianization := size(group.Center(g)), abelianizationOrder(g)
	for a := max(2, center); 2*a*a <= g.Len(); a += center {
		for degree, base, factorial := 2, a*a, 2; g.Len()%base == 0; degree, base, factorial = degree+1, base*a, factorial*(degree+1) {
			if b := g.Len() / base; b%degree == 0 && factorial%b == 0 && a*b%abelianization == 0 {
				degrees[base] = append(degrees[base], degree)
			}
		}
	}
	return degrees
}

// root returns a subgroup A with n isomorphic to A^degree, or nil.
func root(n group.Group, degree int) group.Group {
	factorization, a := Direct(n), n.Subgroup()
	for factors := slices.Concat(factorization.Cyclic, factorization.Nonabelian); len(factors) > 0; {
		first, copies := factors[0], 0
		factors = slices.DeleteFunc(factors, func(factor group.Group) bool {
			if !Isomorphic(first, factor) {
				return false
			}
			if copies++; copies%degree == 0 {
				a = group.Join(a, factor)
			}
			return true
		})
		if copies%degree != 0 {
			return nil
		}
	}
	return a
}

func (w Wreath) sameTypes(other Wreath) bool {
	return w.Degree == other.Degree && Isomorphic(w.A, other.A) && Isomorphic(w.B, other.B)
}

// builds reports whether some action of B gives a wreath product that is isomorphic to the target.
func (w Wreath) builds(target *aut.Coloured) bool {
	a, b := w.A.(*dense.Group), w.B.(*dense.Group)
	classes := b.SubgroupClasses()
	for i := range classes.Len() {
		stabilizer := classes.Representative(i).(*dense.Group)
		if stabilizer.Len()*w.Degree != b.Len() || !group.IsTrivial(group.Core(b, stabilizer)) {
			continue
		}
		action := family.Wreath(onCosets(a, a.Table().Generate()), onCosets(b, stabilizer))
		product := dense.Of(action.Group(w.B.Meter(), target.Group.Order()))
		if aut.Isomorphism(aut.Colour(product), target) != nil {
			return true
		}
	}
	return false
}

// onCosets returns the permutations by which g moves the cosets of h.
func onCosets(g, h *dense.Group) *family.Action {
	cosets := g.Cosets(h)
	var generators []perm.Perm
	for _, x := range g.GeneratorNumbers() {
		generators = append(generators, perm.FromImages(len(cosets.Representatives), func(i int) int {
			return int(cosets.Of[g.Table().Mul(x, int(cosets.Representatives[i]))])
		}))
	}
	return family.OnPoints(len(cosets.Representatives), generators...)
}

// Isomorphic reports whether two groups of order at most dense.MaxOrder are isomorphic.
func Isomorphic(g, h group.Group) bool {
	return group.SameOrder(g, h) && g.Classes().Len() == h.Classes().Len() &&
		aut.Isomorphism(aut.Colour(dense.Of(g)), aut.Colour(dense.Of(h))) != nil
}

func abelianizationOrder(g group.Group) int { return size(g) / size(group.Derived(g)) }

func size(g group.Group) int { return g.(*dense.Group).Len() }
