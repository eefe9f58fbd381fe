package perm

import (
	"iter"
	"math/big"

	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

const (
	// Groups up to alwaysRanked have their classes found by visiting each element, and so have those up to
	// sometimesRanked that have a large degree or too many classes to search for.
	alwaysRanked    = 4096
	sometimesRanked = 2_000_000
	// memberBytes limits the memory that listing one class takes.
	memberBytes = 400_000_000
)

// Classes implements group.Group.
func (g *Group) Classes() group.Classes {
	if g.classes == nil && g.noClasses == nil {
		g.noClasses = work.Attempt(func() { g.classes = g.findClasses() })
	}
	if g.noClasses != nil {
		panic(g.noClasses)
	}
	return g.classes
}

func (g *Group) findClasses() (classes group.Classes) {
	switch {
	case g.giant() != nil:
		return newCycleTypes(g)
	case !group.OrderAtMost(g, sometimesRanked):
		return searchClasses(g, maxSearchedClasses)
	case group.OrderAtMost(g, alwaysRanked) || g.degree > explicitDegree:
		return newRankedClasses(g)
	}
	// Finding one class by search costs about as much as visiting 300 elements.
	if work.Attempt(func() { classes = searchClasses(g, min(maxSearchedClasses, 20+int(g.order.Int64())/300)) }) != nil {
		return newRankedClasses(g)
	}
	return classes
}

// conjugates yields the class of x, whose size is given, breadth first.
func (g *Group) conjugates(x Perm, size *big.Int) iter.Seq[group.Element] {
	if limit := memberBytes / (len(g.identity) + 64); !size.IsInt64() || size.Int64() > int64(limit) {
		work.Limit("a conjugacy class of %v elements is above the limit of %d for listing", size, limit)
	}
	return func(yield func(group.Element) bool) {
		members := []group.Element{x.Element()}
		seen := map[group.Element]struct{}{members[0]: {}}
		for i := 0; i < len(members) && yield(members[i]); i++ {
			if len(members) == int(size.Int64()) {
				continue
			}
			g.meter.Step(4 * g.degree * len(g.generators))
			member := FromElement(members[i])
			for _, y := range g.generators {
				conjugate := member.Conjugate(y).Element()
				if _, known := seen[conjugate]; !known {
					seen[conjugate], members = struct{}{}, append(members, conjugate)
				}
			}
		}
	}
}
