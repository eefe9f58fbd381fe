package dense

import (
	"cmp"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// The most subgroups, and classes of them, that a census lists. Every catalogue group is within both.
const (
	MaxSubgroups       = 3_000_000
	MaxSubgroupClasses = 500_000
)

// census holds the conjugacy classes of all subgroups above some given ones. Classes are ordered by their order and
// then by their least member, which represents them; so the numbering depends on the table alone.
//
// Only representatives are stored. Any subgroup is found from its key, the sum of a fixed random word for each of
// its elements, which leads to its class and an element that conjugates it to the representative. A match is
// checked with that element, so equal keys are never taken for equal subgroups.
type census struct {
	ambient *Group
	classes []subgroupClass
	index   subgroupIndex
	counts  []int32 // scratch for Gassmann, zero between calls
}

type subgroupClass struct {
	set        bitset.Set
	generators []int
	order      int
	// toRepresentative holds for each member K an element u with K^u the representative. The first is 0.
	toRepresentative []uint16
	overgroups       []group.Tally
}

// elementKeys holds the fixed random word of each element.
var elementKeys = func() (keys [MaxOrder]uint64) {
	for x := range keys {
		keys[x] = arith.Mix(uint64(x))
	}
	return keys
}()

func keyOf(elements []uint16) (key uint64) {
	for _, x := range elements {
		key += elementKeys[x]
	}
	return key
}

// SubgroupClasses implements group.Group.
func (g *Group) SubgroupClasses() group.SubgroupClasses {
	if g.census == nil {
		g.census = newCensus(g, g.table.Generate())
	}
	return g.census
}

// MaximalSubgroups implements group.Group. It climbs from as high as theory allows: in a nilpotent group from the
// Frattini subgroup, and in a solvable one, where maximal subgroups have prime-power index, from the Sylow subgroups.
func (g *Group) MaximalSubgroups() []group.Group {
	var seeds []*Group
	switch primes := arith.Factor(g.Len()).Primes(); {
	case g.IsNilpotent():
		radical := 1
		for _, p := range primes {
			radical *= p
		}
		seeds = append(seeds, group.DerivedAndPowers(g, radical).(*Group))
	case group.IsSolvable(g):
		seeds = append(seeds, g.Sylow(primes[0]).(*Group), g.Sylow(primes[1]).(*Group))
	default:
		seeds = append(seeds, g.table.Generate())
	}
	c := newCensus(g, seeds...)
	var maximal []group.Group
	for i := len(c.classes) - 2; i >= 0; i-- {
		if int(c.classes[i].overgroups[0].Class) == len(c.classes)-1 {
			maximal = append(maximal, c.Representative(i))
		}
	}
	return maximal
}

// newCensus climbs from the seeds, which are not conjugate. Every larger subgroup is a minimal overgroup of another.
func newCensus(g *Group, seeds ...*Group) *census {
	c := &census{ambient: g, index: subgroupIndex{slots: make([]slot, 64)}}
	for _, seed := range seeds {
		c.add(seed)
	}
	climber, h, overgroup := newClimber(g), g.table.Generate(), g.table.Generate()
	var cosetKeys []uint64
	var found []int32
	var generators []int
	for i := 0; i < len(c.classes); i++ {
		g.table.meter.Progress("Listing classes of subgroups", len(c.classes), 0)
		h.regenerate(c.classes[i].generators)
		climber.start(h)
		cosetKeys = append(cosetKeys[:0], make([]uint64, len(climber.cosets.Representatives))...)
		for _, x := range g.elements {
			cosetKeys[climber.cosets.Of[x]] += elementKeys[x]
		}
		found = found[:0]
		generators = append(append(generators[:0], 0), h.generators...)
		climber.climb(func(x int, cosets []uint16) {
			var key uint64
			for _, coset := range cosets {
				key += cosetKeys[coset]
			}
			generators[0] = x
			class := c.find(key, len(cosets)*h.Len(), generators)
			if class < 0 {
				class = c.add(overgroup.regenerate(generators))
			}
			found = append(found, int32(class))
		})
		g.table.meter.Step(100 * len(found))
		c.classes[i].overgroups = tally(found)
	}
	c.sort()
	return c
}

// find returns the class of the subgroup with a given key, order and generators, or -1.
func (c *census) find(key uint64, order int, generators []int) int {
	t, slots := c.ambient.Table(), c.index.slots
probe:
	for at := c.index.home(key); slots[at].used; at = (at + 1) & (len(slots) - 1) {
		s := &slots[at]
		if s.key != key || c.classes[s.class].order != order {
			continue
		}
		for _, x := range generators {
			if !c.classes[s.class].set.Has(t.Conjugate(x, int(s.toRepresentative))) {
				continue probe
			}
		}
		return int(s.class)
	}
	return -1
}

// add enters the class of k, which is new, and returns its number.
func (c *census) add(k *Group) int {
	t := c.ambient.Table()
	conjugators, keys := c.ambient.conjugates(k)
	least, toLeast := k.set.Clone(), 0
	if len(conjugators) > 1 {
		member := bitset.New(t.n)
		for i, u := range conjugators[1:] {
			clear(member)
			row := t.Row(int(u))
			for _, x := range k.elements {
				member.Add(int(row[t.inverse[row[x]]]))
			}
			if member.Compare(least) < 0 {
				least, member, toLeast = member, least, i+1
			}
		}
	}
	if len(c.classes) == MaxSubgroupClasses || c.index.used+len(keys) > MaxSubgroups {
		work.Limit("the group has more than %d subgroups or more than %d classes of them", MaxSubgroups, MaxSubgroupClasses)
	}
	shift := t.Inv(int(conjugators[toLeast]))
	class := subgroupClass{set: least, order: k.Len(), toRepresentative: conjugators}
	class.generators = t.conjugateAll(k.generators, shift)
	for i, u := range conjugators {
		conjugators[i] = uint16(t.Mul(int(u), shift))
		c.index.insert(slot{keys[i], int32(len(c.classes)), conjugators[i], true})
	}
	conjugators[0], conjugators[toLeast] = conjugators[toLeast], conjugators[0]
	c.classes = append(c.classes, class)
	return len(c.classes) - 1
}

// conjugates returns an element u for each conjugate uKu⁻¹ of a subgroup, with that conjugate's key. It lists a
// conjugate by its elements' inverses u(ux)⁻¹, for which one row of the table serves.
func (g *Group) conjugates(k *Group) (conjugators []uint16, keys []uint64) {
	t := g.Table()
	conjugators, keys = []uint16{0}, []uint64{keyOf(k.elements)}
	same := func(i, v int) bool { return k.NormalizedBy(t.Mul(t.Inv(int(conjugators[i])), v)) }
	// The conjugates whose keys have one low byte are chained, the latest first, by their places plus 1.
	var latest [256]uint16
	latest[byte(keys[0])] = 1
	earlier := append(make([]uint16, 0, 64), 0)
	for i := 0; i < len(conjugators); i++ {
	images:
		for _, y := range g.generators {
			v := t.Mul(y, int(conjugators[i]))
			if same(i, v) {
				continue
			}
			var key uint64
			row := t.Row(v)
			for _, x := range k.elements {
				key += elementKeys[row[t.inverse[row[x]]]]
			}
			for j := latest[byte(key)]; j > 0; j = earlier[j-1] {
				if keys[j-1] == key && same(int(j-1), v) {
					continue images
				}
			}
			conjugators, keys, earlier = append(conjugators, uint16(v)), append(keys, key), append(earlier, latest[byte(key)])
			latest[byte(key)] = uint16(len(keys))
		}
		t.meter.Step(len(g.generators) * (k.Len() + 8))
	}
	return conjugators, keys
}

// sort renumbers the classes from the order of their discovery.
func (c *census) sort() {
	order := make([]int32, len(c.classes))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(i, j int32) int {
		a, b := &c.classes[i], &c.classes[j]
		if a.order != b.order {
			return a.order - b.order
		}
		return a.set.Compare(b.set)
	})
	sorted, number := make([]subgroupClass, len(order)), make([]int32, len(order))
	for i, old := range order {
		sorted[i], number[old] = c.classes[old], int32(i)
	}
	for _, class := range sorted {
		for i := range class.overgroups {
			class.overgroups[i].Class = number[class.overgroups[i].Class]
		}
		slices.SortFunc(class.overgroups, func(a, b group.Tally) int { return cmp.Compare(a.Class, b.Class) })
	}
	for i := range c.index.slots {
		c.index.slots[i].class = number[c.index.slots[i].class]
	}
	c.classes = sorted
}

// tally counts the repeats in a list of classes, which it sorts.
func tally(classes []int32) []group.Tally {
	slices.Sort(classes)
	tallies := make([]group.Tally, 0, len(classes))
	for i, class := range classes {
		if i == 0 || class != classes[i-1] {
			tallies = append(tallies, group.Tally{Class: class})
		}
		tallies[len(tallies)-1].Count++
	}
	return tallies
}

// subgroupIndex is a hash table with linear probing. Its length is a power of two, and it is at most 3/4 full.
type subgroupIndex struct {
	slots []slot
	used  int
}

type slot struct {
	key              uint64
	class            int32
	toRepresentative uint16
	used             bool
}

func (x *subgroupIndex) home(key uint64) int { return int(key>>32) & (len(x.slots) - 1) }

func (x *subgroupIndex) insert(s slot) {
	if 4*(x.used+1) > 3*len(x.slots) {
		old := x.slots
		*x = subgroupIndex{slots: make([]slot, 2*len(old))}
		for _, kept := range old {
			if kept.used {
				x.insert(kept)
			}
		}
	}
	at := x.home(s.key)
	for x.slots[at].used {
		at = (at + 1) & (len(x.slots) - 1)
	}
	x.slots[at] = s
	x.used++
}
