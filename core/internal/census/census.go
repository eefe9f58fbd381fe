// Package census lists the conjugacy classes of subgroups of a group whose elements are not listed.
package census

import (
	"math"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// maxExponent limits the exponent of a prime in the order of a group whose Sylow subgroup is not cyclic.
const maxExponent = 10

// List is a back end's list of subgroups of one group, one from each of some conjugacy classes.
type List interface {
	// Add lists h unless a conjugate is there, and returns the number of its class.
	Add(h group.Group) int
	Len() int
	Representative(i int) group.Group
	Normalizer(i int) group.Group
	// Maximal returns what MaximalSubgroups would for a representative, but leaves nothing cached.
	Maximal(i int) []group.Group
}

// Census holds all the classes, by ascending order. It is a group.SubgroupClasses once the back end adds Members,
// Gassmann and Containing.
type Census struct {
	ambient group.Group
	list    List
	entries []entry
	places  []int // by number in the list: the place in entries
}

type entry struct {
	number, order, count int
	overgroups           []group.Tally
}

// CheckReach meets a limit if the order of g shows that its subgroups are too many.
func CheckReach(g group.Group) {
	if !group.OrderAtMost(g, math.MaxInt32) {
		work.Limit("the order is above the limit of 2³¹ for listing all subgroups")
	}
	for _, factor := range arith.FactorSmooth(g.Order()) {
		if factor.Exponent > maxExponent && !structure.IsCyclic(g.Sylow(factor.Prime)) {
			work.Limit("a Sylow subgroup of order %d^%d is above the limit of %d^%d for listing all subgroups",
				factor.Prime, factor.Exponent, factor.Prime, maxExponent)
		}
	}
}

// New fills an empty list with at most a number of classes. It descends from the group through the maximal subgroups of
// each class. That misses no perfect subgroup, and gives the covering relation on the way.
func New(g group.Group, list List, limit int) *Census {
	list.Add(g)
	var below []map[int]int // by class: how many members of each class are maximal in its representative
	for i := 0; i < list.Len(); i++ {
		g.Meter().Progress("Listing classes of subgroups", i, list.Len())
		k, counts := list.Representative(i), map[int]int{}
		for _, m := range list.Maximal(i) {
			count := 1
			if index := int(k.Order().Int64() / m.Order().Int64()); index > 2 && !group.IsNormal(k, m) {
				count = index
			}
			if counts[list.Add(m)] += count; list.Len() > limit {
				work.Limit("the group has more than the limit of %d classes of subgroups", limit)
			}
		}
		below = append(below, counts)
	}
	c := &Census{ambient: g, list: list, places: make([]int, list.Len())}
	for i := range list.Len() {
		c.entries = append(c.entries, entry{
			number: i, order: int(list.Representative(i).Order().Int64()), count: int(group.Index(g, list.Normalizer(i)).Int64()),
		})
	}
	sorting.Stable(c.entries, func(a, b entry) int { return a.order - b.order })
	for place, e := range c.entries {
		c.places[e.number] = place
		for j, count := range below[e.number] {
			small := &c.entries[c.places[j]]
			small.overgroups = append(small.overgroups, group.Tally{Class: int32(place), Count: int32(count * e.count / small.count)})
		}
	}
	return c
}

// Len implements group.SubgroupClasses.
func (c *Census) Len() int { return len(c.entries) }

// Representative implements group.SubgroupClasses.
func (c *Census) Representative(i int) group.Group { return c.list.Representative(c.entries[i].number) }

// Normalizer returns that of a representative.
func (c *Census) Normalizer(i int) group.Group { return c.list.Normalizer(c.entries[i].number) }

// Order implements group.SubgroupClasses.
func (c *Census) Order(i int) int { return c.entries[i].order }

// Count implements group.SubgroupClasses.
func (c *Census) Count(i int) int { return c.entries[i].count }

// Overgroups implements group.SubgroupClasses.
func (c *Census) Overgroups(i int) []group.Tally { return c.entries[i].overgroups }

// Of implements group.SubgroupClasses.
func (c *Census) Of(h group.Group) int { return c.places[c.list.Add(h)] }

// Image implements group.SubgroupClasses.
func (c *Census) Image(i int, automorphism func(group.Element) group.Element) int {
	return c.Of(group.Map(c.ambient, c.Representative(i), automorphism))
}

// Tallies returns counts by class as a list.
func Tallies(counts map[int]int32) []group.Tally {
	tallies := make([]group.Tally, 0, len(counts))
	for class, count := range counts {
		tallies = append(tallies, group.Tally{Class: int32(class), Count: count})
	}
	sorting.Sort(tallies, func(a, b group.Tally) int { return int(a.Class - b.Class) })
	return tallies
}
