package lattice

import (
	"slices"

	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
)

// CoversAmong returns the shown classes to draw directly above class i: its minimal overgroups, and the least of
// those that it reaches only through classes that are not shown.
func (l *Lattice) CoversAmong(i int, shown func(class int) bool) []int {
	reached := l.reach([]int{i}, func(j int, visit func(int)) {
		if j == i || !shown(j) {
			for _, over := range l.Overgroups(j) {
				visit(int(over.Class))
			}
		}
	})
	direct := len(l.Overgroups(i))
	var covers, distant []int
	for k, j := range reached[1:] {
		switch {
		case !shown(j):
		case k < direct:
			covers = append(covers, j)
		default:
			distant = append(distant, j)
		}
	}
	slices.Sort(distant)
	for _, j := range distant {
		if !slices.ContainsFunc(covers, func(k int) bool { return l.Containing(k, j) > 0 }) {
			covers = append(covers, j)
		}
	}
	return covers
}

// Hasse returns for each subgroup of a list, which descends by order, those of the list that are directly below it.
func Hasse(subgroups []group.Group) [][]int {
	below, inside := make([][]int, len(subgroups)), make([]bitset.Set, len(subgroups))
	for i, h := range slices.Backward(subgroups) {
		inside[i] = bitset.New(len(subgroups))
		for j := i + 1; j < len(subgroups); j++ {
			if !inside[i].Has(j) && group.IsSubgroup(h, subgroups[j]) {
				below[i] = append(below[i], j)
				inside[i].AddAll(inside[j])
			}
		}
		inside[i].Add(i)
		h.Meter().Step(20 * len(subgroups))
	}
	return below
}
