package perm

import (
	"cmp"
	"iter"
	"slices"

	"groupscope/core/internal/census"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
)

const (
	// maxSubgroupClasses limits a census, which takes a few milliseconds a class.
	maxSubgroupClasses = 12_000
	// maxCensusImages limits the number of classes times the degree, to which time and memory are proportional.
	maxCensusImages = 900_000
	censusSteps     = 20_000_000_000
)

// subgroupClasses holds all the conjugacy classes of a group's subgroups.
type subgroupClasses struct {
	*census.Census
	list *subgroupList
	// By class, made when first needed.
	gassmann [][]group.Tally
	guests   []*guest
	hosts    []*host
}

// SubgroupClasses implements group.Group.
func (g *Group) SubgroupClasses() group.SubgroupClasses {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	return g.subgroups.get(func() *subgroupClasses {
		census.CheckReach(g)
		g.Classes()
		list := g.newSubgroupList(newBudget(g.meter, "listing all subgroups", censusSteps))
		all := census.New(g, list, min(maxSubgroupClasses, maxCensusImages/max(g.degree, 1)))
		return &subgroupClasses{all, list, make([][]group.Tally, all.Len()), make([]*guest, all.Len()), make([]*host, all.Len())}
	})
}

func (c *subgroupClasses) Members(i int) iter.Seq[group.Group] {
	return func(yield func(group.Group) bool) {
		for _, x := range newCosets(c.list.ambient, c.Normalizer(i)).representatives {
			if !yield(c.Representative(i).(*Group).conjugate(FromElement(x))) {
				return
			}
		}
	}
}

func (c *subgroupClasses) Of(h group.Group) int {
	c.list.steps = newBudget(h.Meter(), "a test of conjugacy", searchSteps)
	return c.Census.Of(h)
}

func (c *subgroupClasses) host(i int) *host {
	if c.hosts[i] == nil {
		c.hosts[i] = c.list.ambient.newHost(c.Representative(i).(*Group))
	}
	return c.hosts[i]
}

func (c *subgroupClasses) Gassmann(i int) []group.Tally {
	if c.gassmann[i] == nil {
		counts := map[int]int32{}
		for _, class := range c.host(i).classes {
			counts[class.fused] += int32(class.size.Int64())
		}
		c.gassmann[i] = census.Tallies(counts)
	}
	return c.gassmann[i]
}

func (c *subgroupClasses) Containing(i, j int) int {
	switch {
	case i == j:
		return 1
	case c.Order(i) == c.Order(j) || c.Order(j)%c.Order(i) != 0 || !isWithin(c.Gassmann(i), c.Gassmann(j)):
		return 0
	}
	g := c.list.ambient
	if c.guests[i] == nil {
		c.guests[i] = g.newGuest(c.Representative(i).(*Group), c.Normalizer(i).(*Group))
	}
	steps := newBudget(g.meter, "counting overgroups", searchSteps)
	return int(c.host(j).embeddings(steps, c.guests[i]).Int64() / c.Normalizer(j).Order().Int64())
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
