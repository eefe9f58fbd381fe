package property

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

// Products tells whether a nonabelian group is a direct, a semidirect, a wreath or a central product. A direct
// product counts as semidirect and as central too.
func Products(g group.Group, normalSubgroups func() []group.Group) []api.Property {
	direct := Decide("direct_product", func() bool { return decompose.Direct(g).Len() > 1 })
	var proper []group.Group
	var limit *api.Error
	if !isTrue(direct) {
		limit = work.Attempt(func() {
			proper = slices.DeleteFunc(slices.Clone(normalSubgroups()), func(n group.Group) bool { return group.IsTrivial(n) || group.SameOrder(g, n) })
			sorting.Stable(proper, func(a, b group.Group) int { return b.Order().Cmp(a.Order()) })
		})
	}
	someNormal := func(test func(group.Group) bool) func() bool {
		return func() bool {
			if limit != nil {
				panic(limit)
			}
			return isTrue(direct) || slices.ContainsFunc(proper, test)
		}
	}
	return []api.Property{
		direct,
		Decide("semidirect_product", someNormal(func(n group.Group) bool { return normal.Splits(g, n) })),
		Decide("wreath_product", func() bool { return len(decompose.Wreaths(dense.Of(g))) > 0 }),
		Decide("central_product", someNormal(func(n group.Group) bool {
			centralizer := g.Centralizer(n.Generators()...)
			return !group.SameOrder(g, centralizer) && group.SameOrder(g, group.Join(centralizer, n))
		})),
	}
}

// AbelianProducts is Products for an abelian group, which by LMFDB's definitions is no wreath or central product.
func AbelianProducts(t abelian.Type) []api.Property {
	decomposes := len(t) > 1 || t.Rank() > 1
	return []api.Property{
		Known("direct_product", decomposes), Known("semidirect_product", decomposes),
		Known("wreath_product", false), Known("central_product", false),
	}
}
