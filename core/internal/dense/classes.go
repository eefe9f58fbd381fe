package dense

import (
	"iter"
	"math/big"

	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
)

// Classes holds the conjugacy classes of a dense group, ordered by their least elements, which represent them.
type Classes struct {
	table   *Table
	of      []uint16
	members []uint16 // class by class
	start   []int    // of each class in members, and then their number
	sizes   []*big.Int
}

// Classes implements group.Group.
func (g *Group) Classes() group.Classes { return g.ConjugacyClasses() }

// ConjugacyClasses is Classes with its concrete type.
func (g *Group) ConjugacyClasses() *Classes {
	if g.classes != nil {
		return g.classes
	}
	c := &Classes{table: g.table, of: make([]uint16, g.table.n), members: make([]uint16, 0, g.Len())}
	unseen := g.set.Clone()
	for x := range g.set.All() {
		if unseen.Has(x) {
			c.start = append(c.start, len(c.members))
			c.addClass(x, g.generators, unseen)
		}
	}
	c.start = append(c.start, len(c.members))
	g.classes = c
	return c
}

// addClass lists the class that has just been started, which is that of x. There is room for it in members.
func (c *Classes) addClass(x int, generators []int, unseen bitset.Set) {
	members, end, class := c.members[:cap(c.members)], len(c.members), uint16(len(c.start)-1)
	unseen.Remove(x)
	members[end], end = uint16(x), end+1
	for i := end - 1; i < end; i++ {
		c.of[members[i]] = class
		for _, y := range generators {
			if z := c.table.conjugate(int(members[i]), y); unseen.Has(z) {
				unseen.Remove(z)
				members[end], end = uint16(z), end+1
			}
		}
	}
	c.members = members[:end]
}

// List returns the elements of class i, the least first.
func (c *Classes) List(i int) []uint16 { return c.members[c.start[i]:c.start[i+1]] }

// Numbers returns the class of each element.
func (c *Classes) Numbers() []uint16 { return c.of }

func (c *Classes) least(i int) int { return int(c.members[c.start[i]]) }

// Len implements group.Classes.
func (c *Classes) Len() int { return len(c.start) - 1 }

// Representative implements group.Classes.
func (c *Classes) Representative(i int) group.Element { return Element(c.least(i)) }

// Size implements group.Classes.
func (c *Classes) Size(i int) *big.Int {
	if c.sizes == nil {
		c.sizes = make([]*big.Int, c.Len())
	}
	if c.sizes[i] == nil {
		c.sizes[i] = big.NewInt(int64(len(c.List(i))))
	}
	return c.sizes[i]
}

// ElementOrder implements group.Classes.
func (c *Classes) ElementOrder(i int) int { return c.table.Order(c.least(i)) }

// Of implements group.Classes.
func (c *Classes) Of(x group.Element) int { return int(c.of[Number(x)]) }

// Power implements group.Classes.
func (c *Classes) Power(i, k int) int { return int(c.of[c.table.Power(c.least(i), k)]) }

// Members implements group.Classes.
func (c *Classes) Members(i int) iter.Seq[group.Element] {
	return func(yield func(group.Element) bool) {
		for _, x := range c.List(i) {
			if !yield(Element(int(x))) {
				return
			}
		}
	}
}
