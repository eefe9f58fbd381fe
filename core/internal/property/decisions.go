package property

import (
	"math/big"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
)

// IsMetacyclic reports whether some cyclic normal subgroup has a cyclic quotient. Such a subgroup holds g′.
func IsMetacyclic(g group.Group) bool {
	derived := group.Derived(g)
	if !structure.IsCyclic(derived) || abelian.OfQuotient(g, derived).Rank() > 2 {
		return false
	}
	if group.IsTrivial(derived) {
		return true
	}
	classes := g.Classes()
	candidates := make([]int, classes.Len())
	for i := range candidates {
		candidates[i] = i
	}
	sorting.Stable(candidates, func(i, j int) int { return classes.ElementOrder(j) - classes.ElementOrder(i) })
	// The quotient's order is at most the largest order of an element.
	least := new(big.Int).Quo(g.Order(), big.NewInt(int64(classes.ElementOrder(candidates[0]))))
	for _, i := range candidates {
		order := classes.ElementOrder(i)
		if least.Cmp(big.NewInt(int64(order))) > 0 {
			break
		}
		if order%int(derived.Order().Int64()) != 0 {
			continue
		}
		x := classes.Representative(i)
		g.Meter().Step(200 * len(x))
		if n := g.Subgroup(x); group.IsSubgroup(n, derived) && abelian.OfQuotient(g, n).Rank() <= 1 {
			return true
		}
	}
	return false
}

// IsRational reports whether every element is conjugate to all generators of its cyclic subgroup, which is to say
// that every character has rational values.
func IsRational(g group.Group) bool {
	if !group.SameOrder(group.Derived(g), group.DerivedAndPowers(g, 2)) || g.Order().Bit(0) == 1 && !group.IsTrivial(g) {
		return false
	}
	if h, isPerm := g.(*perm.Group); isPerm {
		if n, alternating := h.Giant(); n > 0 && !alternating {
			return true // A class is a cycle type, and generators of one cyclic group have the same.
		}
	}
	classes := g.Classes()
	for i := range classes.Len() {
		if !label.IsRational(classes, i) {
			return false
		}
	}
	return true
}
