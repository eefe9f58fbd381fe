package perm

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

const (
	// maxSubgroupClasses limits a census, which takes a few milliseconds a class.
	maxSubgroupClasses = 12_000
	// maxCensusExponent limits the exponent of a prime in the order of a group whose Sylow subgroup is not cyclic.
	maxCensusExponent = 10
	// maxCensusImages limits the number of classes times the degree, to which time and memory are proportional.
	maxCensusImages = 600_000
	censusSteps     = 20_000_000_000
)

// census holds all the conjugacy classes of a group's subgroups.
type census struct {
	list    *subgroupList
	entries []*censusEntry // by ascending order
	places  []int          // by number in the list: the place in entries
}

type censusEntry struct {
	*subgroupClass
	order, count int
	overgroups   []group.Tally
	// Made when first needed.
	gassmann []group.Tally
	guest    *guest
	host     *host
}

// SubgroupClasses implements group.Group.
func (g *Group) SubgroupClasses() group.SubgroupClasses {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return g.subgroups.get(g.newCensus)
}

// newCensus descends from the group through the maximal subgroups of each class, as Cannon and Holt do. That misses no
// perfect subgroup, and gives the covering relation on the way.
func (g *Group) newCensus() *census {
	if !group.OrderAtMost(g, math.MaxInt32) {
		work.Limit("the order is above the limit of 2^31 for listing all subgroups")
	}
	for _, factor := range arith.FactorSmooth(g.order) {
		if factor.Exponent > maxCensusExponent && len(g.Sylow(factor.Prime).Generators()) > 1 {
			work.Limit("a Sylow subgroup of order %d^%d is above the limit of %d^%d for listing all subgroups",
				factor.Prime, factor.Exponent, factor.Prime, maxCensusExponent)
		}
	}
	g.Classes()
	list, limit := g.newSubgroupList(newBudget(g.meter, "listing all subgroups", censusSteps)), min(maxSubgroupClasses, maxCensusImages/max(g.degree, 1))
	list.add(g)
	var below []map[int]int // by class: how many members of each class are maximal in its representative
	for i := 0; i < len(list.classes); i++ {
		g.meter.Progress("Listing classes of subgroups", i, len(list.classes))
		// A copy keeps the representative free of the caches that this fills.
		k, counts := *list.classes[i].representative, map[int]int{}
		for _, m := range k.findMaximals() {
			count := 1
			if index := int(group.Index(&k, m).Int64()); index > 2 && !m.isNormalizedBy(k.generators...) {
				count = index
			}
			if counts[list.add(m)] += count; len(list.classes) > limit {
				work.Limit("the group has more than the limit of %d classes of subgroups for its degree", limit)
			}
		}
		below = append(below, counts)
	}
	c := &census{list: list, places: make([]int, len(list.classes))}
	sorted := Identity(len(list.classes))
	slices.SortStableFunc(sorted, func(i, j int32) int {
		return list.classes[i].representative.order.Cmp(list.classes[j].representative.order)
	})
	for place, i := range sorted {
		class := list.classes[i]
		e := &censusEntry{subgroupClass: class, order: int(class.representative.order.Int64()), count: int(group.Index(g, class.normalizer).Int64())}
		c.entries, c.places[i] = append(c.entries, e), place
		for j, count := range below[i] {
			small := c.entries[c.places[j]]
			small.overgroups = append(small.overgroups, group.Tally{Class: int32(place), Count: int32(count * e.count / small.count)})
		}
	}
	return c
}

func (c *census) Len() int                         { return len(c.entries) }
func (c *census) Representative(i int) group.Group { return c.entries[i].representative }
func (c *census) Order(i int) int                  { return c.entries[i].order }
func (c *census) Count(i int) int                  { return c.entries[i].count }
func (c *census) Overgroups(i int) []group.Tally   { return c.entries[i].overgroups }

func (c *census) Members(i int) iter.Seq[group.Group] {
	return func(yield func(group.Group) bool) {
		e := c.entries[i]
		for _, x := range newCosets(e.ambient, e.normalizer).representatives {
			if !yield(e.representative.conjugate(FromElement(x))) {
				return
			}
		}
	}
}

func (c *census) Of(h group.Group) int {
	c.list.steps = newBudget(h.Meter(), "a test of conjugacy", searchSteps)
	return c.places[c.list.add(h.(*Group))]
}

func (c *census) Image(i int, automorphism func(group.Element) group.Element) int {
	return c.Of(group.Map(c.list.ambient, c.entries[i].representative, automorphism))
}

func (e *censusEntry) asHost() *host {
	if e.host == nil {
		e.host = e.ambient.newHost(e.representative)
	}
	return e.host
}

func (c *census) Gassmann(i int) []group.Tally {
	e := c.entries[i]
	if e.gassmann == nil {
		counts := map[int]int32{}
		for _, class := range e.asHost().classes {
			counts[class.fused] += int32(class.size.Int64())
		}
		for _, class := range slices.Sorted(maps.Keys(counts)) {
			e.gassmann = append(e.gassmann, group.Tally{Class: int32(class), Count: counts[class]})
		}
	}
	return e.gassmann
}

func (c *census) Containing(i, j int) int {
	small, large := c.entries[i], c.entries[j]
	switch {
	case i == j:
		return 1
	case small.order == large.order || large.order%small.order != 0 || !isWithin(c.Gassmann(i), c.Gassmann(j)):
		return 0
	}
	g := c.list.ambient
	if small.guest == nil {
		small.guest = g.newGuest(small.representative, small.normalizer)
	}
	steps := newBudget(g.meter, "counting overgroups", searchSteps)
	return int(large.asHost().embeddings(steps, small.guest).Int64() / large.normalizer.order.Int64())
}

// isWithin reports whether no count of one list is above that of another.
func isWithin(small, large []group.Tally) bool {
	for _, tally := range small {
		at, found := slices.BinarySearchFunc(large, tally, func(a, b group.Tally) int { return cmp.Compare(a.Class, b.Class) })
		if !found || large[at].Count < tally.Count {
			return false
		}
		large = large[at+1:]
	}
	return true
}
