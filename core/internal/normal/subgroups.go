// Package normal lists the normal subgroups of a group, and decides which of them have complements.
package normal

import (
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// maxSubgroups returns how many normal subgroups of g are listed. Each takes more memory in a larger group.
func maxSubgroups(g group.Group) int {
	if _, isDense := g.(*dense.Group); !isDense {
		return 10_000
	}
	if group.OrderAtMost(g, 512) {
		return 500_000
	}
	return 100_000
}

// classFree is a back end that can find normal subgroups when there are too many classes to list.
type classFree interface{ NormalSubgroups() []group.Group }

// Subgroups returns the normal subgroups of g by ascending order.
//
// It climbs a chief series 1 = G₀ < G₁ < ... A normal subgroup N that lies in Gᵢ₊₁ but not in Gᵢ is MP, where
// M = N ∩ Gᵢ and P is the normal closure of any element of N outside Gᵢ. By Dedekind's law MP ∩ Gᵢ = M exactly when
// P ∩ Gᵢ ≤ M. So each N is made once, from its own M, and no two subgroups are ever compared.
func Subgroups(g group.Group) []group.Group {
	if own, hasOwn := g.(classFree); hasOwn && work.Attempt(func() { g.Classes() }) != nil {
		return own.NormalSubgroups()
	}
	principals := principalSubgroups(g)
	found := []subgroup{{g.Subgroup(), bitset.New(len(principals))}}
	term, limit := found[0], maxSubgroups(g)
	for least := range principals {
		if term.holds.Has(least) {
			continue
		}
		// The least principal subgroup outside Gᵢ meets it in a maximal G-invariant subgroup, so gives a chief factor.
		next := principals.join(term, least, nil)
		var entering []int
		var below []bitset.Set
		for i := range next.holds.All() {
			if !term.holds.Has(i) {
				entering, below = append(entering, i), append(below, principals[i].holds.Intersection(term.holds))
			}
		}
		for _, m := range found {
			first := len(found)
			for j, i := range entering {
				if below[j].Within(m.holds) && !slices.ContainsFunc(found[first:], func(n subgroup) bool { return n.holds.Has(i) }) {
					found = append(found, principals.join(m, i, entering))
				}
			}
			if len(found) > limit {
				work.Limit("the group has more than %d normal subgroups", limit)
			}
			g.Meter().Progress("Listing normal subgroups", len(found), 0)
			g.Meter().Step(len(entering) * (len(m.holds) + 10*(len(found)-first)))
		}
		term = next
	}
	subgroups := make([]group.Group, len(found))
	for i, n := range found {
		subgroups[i] = n.group
	}
	sorting.Stable(subgroups, byOrder)
	return subgroups
}

func byOrder(a, b group.Group) int {
	if x, isDense := a.(*dense.Group); isDense {
		return x.Len() - b.(*dense.Group).Len()
	}
	return a.Order().Cmp(b.Order())
}

// subgroup is a normal subgroup with the numbers of the principal subgroups that it holds.
type subgroup struct {
	group group.Group
	holds bitset.Set
}

// principal is the normal closure of an element of prime-power order.
type principal struct {
	subgroup
	element group.Element
}

// principals ascend by order, and no two are equal.
type principals []principal

func principalSubgroups(g group.Group) principals {
	var all principals
	classes := g.Classes()
	seen := make([]bool, classes.Len())
	for i := 1; i < classes.Len(); i++ {
		order := classes.ElementOrder(i)
		p := arith.LeastPrime(order)
		if seen[i] || arith.Pow(p, arith.Valuation(order, p)) != order {
			continue
		}
		for k := 2; k < order; k++ {
			if k%p != 0 {
				seen[classes.Power(i, k)] = true
			}
		}
		x := classes.Representative(i)
		closure := g.NormalClosure(x)
		if !slices.ContainsFunc(all, func(q principal) bool { return byOrder(q.group, closure) == 0 && q.group.Contains(x) }) {
			all = append(all, principal{subgroup{group: closure}, x})
		}
		g.Meter().Step(10 * len(all))
	}
	sorting.Stable(all, func(a, b principal) int { return byOrder(a.group, b.group) })
	for i := range all {
		all[i].holds = bitset.New(len(all))
		for j := range i + 1 {
			if all[i].group.Contains(all[j].element) {
				all[i].holds.Add(j)
			}
		}
		g.Meter().Step(10 * i)
	}
	return all
}

// join returns the product of m and principal subgroup i. It may hold more principal subgroups than m does only
// among the given ones; nil stands for all.
func (all principals) join(m subgroup, i int, among []int) subgroup {
	n := subgroup{group.Join(m.group, all[i].group), m.holds.Clone()}
	test := func(j int) {
		if !n.holds.Has(j) && n.group.Contains(all[j].element) {
			n.holds.Add(j)
		}
	}
	for _, j := range among {
		test(j)
	}
	for j := 0; among == nil && j < len(all); j++ {
		test(j)
	}
	return n
}
