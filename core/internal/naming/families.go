package naming

import (
	"fmt"
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/structure"
)

// recognize returns the name of a non-abelian group whose structure shows it to be in a named family, or nil.
func recognize(g group.Group) *Name {
	if giant := recognizeGiant(g); giant != nil {
		return giant
	}
	derived := group.Derived(g)
	switch {
	case group.SameOrder(g, derived):
		return recognizeQuasisimple(g)
	case !group.IsAbelian(derived):
		return recognizeAlmostSimple(g, derived)
	case !g.Order().IsInt64():
		return nil
	}
	return Best(recognizeIndexTwo(g, derived), recognizeHeisenberg(g), recognizeAffine(g, derived))
}

// recognizeGiant knows Sn and An as permutations of n points, however large.
func recognizeGiant(g group.Group) *Name {
	permutations, isPermutations := g.(*perm.Group)
	if !isPermutations {
		return nil
	}
	switch n, alternating := permutations.Giant(); {
	case n == 0:
		return nil
	case alternating:
		return member("A", n)
	default:
		return member("S", n)
	}
}

// recognizeQuasisimple knows the simple groups and the classical groups that cover them.
func recognizeQuasisimple(g group.Group) *Name {
	if s := recognizeSimple(g); s != nil {
		return s.Name
	}
	center := group.Center(g)
	covers := func(s simpleGroup) bool { return s.cover != nil && s.cover.order.Cmp(g.Order()) == 0 }
	if group.IsTrivial(center) || !slices.ContainsFunc(simpleGroups(group.Index(g, center)), covers) {
		return nil
	}
	if s := recognizeSimple(g.Quotient(center).Target()); s != nil && covers(*s) {
		return s.cover
	}
	return nil
}

// recognizeAlmostSimple knows Sn and PGL(2,q), in which a simple group has index 2. S6 is left to the models.
func recognizeAlmostSimple(g, derived group.Group) *Name {
	if group.Index(g, derived).Cmp(big.NewInt(2)) != 0 {
		return nil
	}
	s := recognizeSimple(derived)
	if s == nil || !group.IsTrivial(group.Center(g)) {
		return nil
	}
	if word, n := familyOf(s.Text); word == "A" && n != 6 {
		return member("S", n)
	}
	if s.line%2 == 1 && (arith.IsPrime(s.line) || classesOfOrder(g, s.line+1) > 0) {
		return newAtom(fmt.Sprintf("PGL(2,%d)", s.line), pglScore, g.Order())
	}
	return nil
}

// recognizeIndexTwo knows the dihedral groups, and the other 2-groups with a cyclic subgroup of index 2.
func recognizeIndexTwo(g, derived group.Group) *Name {
	order := int(g.Order().Int64())
	if order%2 == 1 || !structure.IsCyclic(derived) {
		return nil
	}
	// The subgroups of index 2 lie above the squares.
	squares := derived.Closure(group.Powers(g, 2)...)
	halves := []group.Group{squares}
	if group.Index(g, squares).Int64() == 4 {
		x := outside(g, squares)
		y := outside(g, squares.Closure(x))
		halves = []group.Group{squares.Closure(x), squares.Closure(y), squares.Closure(g.Mul(x, y))}
	}
	i := slices.IndexFunc(halves, func(h group.Group) bool { return group.Index(g, h).Int64() == 2 && structure.IsCyclic(h) })
	if i < 0 {
		return nil
	}
	b := outside(g, halves[i])
	inverts := !slices.ContainsFunc(halves[i].Generators(), func(a group.Element) bool { return group.Conjugate(g, a, b) != g.Inv(a) })
	switch {
	case inverts && g.ElementOrder(b) == 2:
		return member("D", order/2)
	case order&(order-1) != 0:
		return nil
	case inverts:
		return member("Q", order)
	case group.OrderAtMost(derived, 2):
		return member("OD", order)
	}
	return member("SD", order)
}

// outside returns a generator of g that a proper subgroup does not hold.
func outside(g, h group.Group) group.Element {
	return g.Generators()[slices.IndexFunc(g.Generators(), func(x group.Element) bool { return !h.Contains(x) })]
}

// recognizeHeisenberg knows the non-abelian group of order p³ and exponent p. For odd p, taking p-th powers in a
// group of that order is a homomorphism.
func recognizeHeisenberg(g group.Group) *Name {
	factors := arith.FactorSmooth(g.Order())
	p := factors[0].Prime
	if len(factors) > 1 || factors[0].Exponent != 3 || p == 2 || !group.IsTrivial(g.Subgroup(group.Powers(g, p)...)) {
		return nil
	}
	return member("He", p)
}

// recognizeAffine knows Fq, in which a cyclic group permutes the other elements of an abelian group regularly.
func recognizeAffine(g, derived group.Group) *Name {
	q := int(derived.Order().Int64())
	if group.Index(g, derived).Int64() != int64(q-1) || !group.SameOrder(derived, g.Centralizer(derived.Generators()[0])) {
		return nil
	}
	return member("F", q)
}
