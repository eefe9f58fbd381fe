package invariant

import (
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// maxCommutators is the most commutators that are formed.
const maxCommutators = 100_000

// CommutatorLength returns the least n such that each element of g′ is a product of n commutators. It is 1 for a
// simple group, by Ore's conjecture, which Liebeck, O'Brien, Shalev and Tiep proved.
func CommutatorLength(g group.Group) int {
	derived := group.Derived(g)
	if group.IsTrivial(derived) {
		return 0
	}
	if h, isPerm := g.(*perm.Group); isPerm {
		if n, _ := h.Giant(); n >= 5 {
			return 1 // The commutator subgroup is simple.
		}
	}
	if group.SameOrder(g, derived) && len(structure.ChiefSeries(g)) == 2 {
		return 1
	}
	classes := g.Classes()
	reached, missing := make([]bool, classes.Len()), 0
	var commutators []int
	for i := range classes.Len() {
		if derived.Contains(classes.Representative(i)) {
			missing++
		}
	}
	reach := func(list []int, x group.Element) []int {
		g.Meter().Step(20 * len(x))
		class := classes.Of(x)
		if reached[class] {
			return list
		}
		reached[class] = true
		missing--
		return append(list, class)
	}
	// Up to conjugacy a commutator is x⁻¹y, for a class's representative x and a member y.
	whole := group.OrderAtMost(g, maxCommutators)
	for i := 0; i < classes.Len() && missing > 0; i++ {
		inverse, formed := g.Inv(classes.Representative(i)), 0
		for y := range classes.Members(i) {
			commutators = reach(commutators, g.Mul(inverse, y))
			if formed++; missing == 0 || !whole && formed > maxCommutators/classes.Len() {
				break
			}
		}
	}
	if missing > 0 && !whole {
		work.Limit("the first %d commutators do not meet every class in the commutator subgroup", maxCommutators)
	}
	length := 1
	for newest := slices.Clone(commutators); missing > 0; length++ {
		var next []int
		for _, class := range commutators {
			for y := range classes.Members(class) {
				for i := 0; i < len(newest) && missing > 0; i++ {
					next = reach(next, g.Mul(classes.Representative(newest[i]), y))
				}
			}
		}
		newest = next
	}
	return length
}
