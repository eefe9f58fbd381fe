package dense

import (
	"hash/maphash"
	"math/bits"
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// Copy is a whole dense group with an isomorphism to the group that it was made from.
type Copy struct {
	Group *Group
	// Originals holds the original of each element, and Number undoes it.
	Originals []group.Element

	// slots is a hash table of the elements' numbers plus 1, at most half full. Its length is a power of 2.
	slots []uint16
}

var seed = maphash.MakeSeed()

// Number returns the element that has an original.
func (c *Copy) Number(original group.Element) int { return int(*c.slot(original)) - 1 }

// slot returns where an original's number is, or else belongs.
func (c *Copy) slot(original group.Element) *uint16 {
	for at := maphash.String(seed, string(original)); ; at++ {
		if slot := &c.slots[at&uint64(len(c.slots)-1)]; *slot == 0 || c.Originals[*slot-1] == original {
			return slot
		}
	}
}

// intern returns an original's number, and gives it the next one if it is new.
func (c *Copy) intern(original group.Element) uint16 {
	slot := c.slot(original)
	if *slot != 0 {
		return *slot - 1
	}
	return c.add(original, slot)
}

// add numbers a new original, given its empty slot.
func (c *Copy) add(original group.Element, slot *uint16) uint16 {
	if len(c.Originals) == cap(c.Originals) {
		c.reserve(2 * len(c.Originals))
		slot = c.slot(original)
	}
	c.Originals = append(c.Originals, original)
	*slot = uint16(len(c.Originals))
	return *slot - 1
}

// reserve makes room for a number of originals in all.
func (c *Copy) reserve(count int) {
	c.Originals = append(make([]group.Element, 0, count), c.Originals...)
	c.slots = make([]uint16, 2<<bits.Len(uint(count-1)))
	for x, original := range c.Originals {
		*c.slot(original) = uint16(x + 1)
	}
}

// FromGroup lists g's elements breadth first from its generators, and returns its table.
func FromGroup(g group.Group) *Copy {
	if !group.OrderAtMost(g, MaxOrder) {
		work.Limit("this needs the multiplication table, which is built only up to order %d", MaxOrder)
	}
	return Enumerate(g.Meter(), g.Identity(), g.Generators(), g.Mul)
}

// Enumerate returns the table of the group that the generators span under mul. Its order is at most MaxOrder.
func Enumerate(meter *work.Meter, identity group.Element, generators []group.Element,
	mul func(x, y group.Element) group.Element) *Copy {
	c := &Copy{}
	c.reserve(16)
	c.intern(identity)
	right := make([][]uint16, len(generators))
	for start := 0; start < len(c.Originals); {
		// The known elements that are yet to be multiplied.
		end := len(c.Originals)
		meter.Step((end - start) * len(generators) * (len(identity) + 50))
		for i := range right {
			right[i] = slices.Grow(right[i], end-start)[:end]
		}
		for ; start < end; start++ {
			c.multiply(right, start, generators, mul)
		}
	}
	c.Group = FromActions(meter, len(c.Originals), right)
	return c
}

// multiply sets right[i][x] to the number of x times generator i.
func (c *Copy) multiply(right [][]uint16, x int, generators []group.Element, mul func(x, y group.Element) group.Element) {
	original := c.Originals[x]
	for i, generator := range generators {
		right[i][x] = c.intern(mul(original, generator))
	}
}
