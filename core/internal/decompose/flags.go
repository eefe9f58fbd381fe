package decompose

import (
	"slices"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/normal"
)

// IsDirectProduct reports whether g is the direct product of two nontrivial groups.
func IsDirectProduct(g group.Group) bool { return Direct(g).Len() > 1 }

// IsSemidirectProduct reports whether a proper, nontrivial normal subgroup has a complement. A direct product counts.
func IsSemidirectProduct(g group.Group) bool {
	return IsDirectProduct(g) || slices.ContainsFunc(properNormalSubgroups(g), func(n group.Group) bool { return normal.Splits(g, n) })
}

// IsWreathProduct reports whether a whole dense group is A wr B, with A nontrivial and B transitive on several points.
func IsWreathProduct(g *dense.Group) bool { return len(Wreaths(g)) > 0 }

// IsCentralProduct reports whether a proper normal subgroup that is not central generates g with its centralizer.
func IsCentralProduct(g group.Group) bool {
	if group.IsAbelian(g) {
		return false
	}
	return slices.ContainsFunc(properNormalSubgroups(g), func(n group.Group) bool {
		centralizer := g.Centralizer(n.Generators()...)
		return !group.SameOrder(g, centralizer) && group.SameOrder(g, group.Join(n, centralizer))
	})
}

func properNormalSubgroups(g group.Group) []group.Group {
	all := normal.Subgroups(g)
	return all[1:max(1, len(all)-1)]
}
