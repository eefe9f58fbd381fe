package dense

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// FromActions returns the group in which generator i takes x to right[i][x] by multiplication on the right.
// The caller knows that this is a regular action on n points, in which point 0 is the identity.
//
// A spanning tree writes each element as b·g for an earlier b and a generator g. Then (b·g)·y = b·(g·y), so each row
// is an earlier row read in the order of a generator's row.
func FromActions(meter *work.Meter, n int, right [][]uint16) *Group {
	tree, generators, left := spanningTree(n, right), make([]int, len(right)), make([][]uint16, len(right))
	for g, action := range right {
		generators[g], left[g] = int(action[0]), carry(tree, right, int(action[0]))
	}
	t := newTable(meter, n, func(t *Table) {
		for y := range n {
			t.product[y] = uint16(y)
		}
		inSubtrees(tree, func(e edge) {
			row, earlier := t.Row(int(e.to)), t.Row(int(e.from))
			for y, gy := range left[e.generator][:len(row)] {
				row[y] = earlier[gy]
			}
		})
	})
	if n > maxEager {
		t.words = wordsOfActions(n, left)
	}
	return t.finish(generators)
}

// edge says that a generator takes one point to another.
type edge struct{ from, generator, to int32 }

// spanningTree returns edges that reach all points from 0, breadth first.
//
//go:noinline
func spanningTree(n int, actions [][]uint16) []edge {
	tree, reached, end := make([]edge, n), make([]bool, n), 1
	reached[0] = true
	for i := 0; i < end; i++ {
		from := tree[i].to
		for g, action := range actions {
			if to := action[from]; !reached[to] {
				reached[to], tree[end] = true, edge{from, int32(g), int32(to)}
				end++
			}
		}
	}
	return tree[1:end]
}

// carry returns the map that takes 0 to x and commutes with a regular action: multiplication by x on the other side.
//
//go:noinline
func carry(tree []edge, actions [][]uint16, x int) []uint16 {
	images := make([]uint16, len(tree)+1)
	images[0] = uint16(x)
	for _, e := range tree {
		images[e.to] = actions[e.generator][images[e.from]]
	}
	return images
}

// Of returns a whole dense group isomorphic to g, which is g itself if it is one.
func Of(g group.Group) *Group {
	h, isDense := g.(*Group)
	switch {
	case !isDense:
		return FromGroup(g).Group
	case h.Len() == h.table.n:
		return h.table.whole
	}
	number := make([]uint16, h.table.n)
	for i, x := range h.elements {
		number[x] = uint16(i)
	}
	return h.section(h.elements, number)
}

// section returns the table on a list of g's elements, in which a product xy counts as the one at number[xy].
func (g *Group) section(representatives, number []uint16) *Group {
	t := newTable(g.table.meter, len(representatives), func(t *Table) {
		whole := g.Table()
		for i, x := range representatives {
			row, source := t.Row(i), whole.Row(int(x))
			for j, y := range representatives[:len(row)] {
				row[j] = number[source[y]]
			}
		}
	})
	generators := make([]int, len(g.generators))
	for i, x := range g.generators {
		generators[i] = int(number[x])
	}
	return t.finish(generators)
}

// FromPolycyclic returns the group of a consistent power-commutator presentation. The number of an element is its
// exponent vector, read in the mixed radix of the relative orders. For each generator g in turn, relations holds
// the number of g^p, and then those of [h,g] for the later generators h. The group keeps both lists.
//
// The table grows by cyclic extensions. If H is the group of the later generators and α is conjugation by g, then
// (gᵃh)(gᵇk) = gᵃ⁺ᵇ·αᵇ(h)·k, so the row of gᵃh is made of p blocks, each a shifted row of H.
func FromPolycyclic(meter *work.Meter, relativeOrders []int, relations [][]int) *Group {
	generators, n := make([]int, len(relativeOrders)), 1
	for i := len(generators) - 1; i >= 0; i-- {
		generators[i], n = n, n*relativeOrders[i]
	}
	t := newTable(meter, n, func(t *Table) {
		alpha := make([]int, n)
		for i := len(generators) - 1; i >= 0; i-- {
			conjugation(alpha, generators[i:], relations[i], t.Mul)
			t.extend(generators[i], relativeOrders[i], relations[i][0], alpha)
		}
	})
	if n > maxEager {
		t.words = wordsOfPolycyclic(generators, relativeOrders, relations)
	}
	return t.finish(generators)
}

// conjugation sets alpha to the action of the first generator on the group of the others, given its relations.
//
//go:noinline
func conjugation(alpha, generators, relations []int, mul func(x, y int) int) {
	for j := len(generators) - 1; j > 0; j-- {
		h := generators[j]
		image := mul(h, relations[j])
		for x := h; x < generators[j-1]; x++ {
			alpha[x] = mul(image, alpha[x-h])
		}
	}
}

// extend grows the table of the first m elements by a generator g that acts as alpha and has g^p = power.
func (t *Table) extend(m, p, power int, alpha []int) {
	wrapped := t.Row(power)
	for a := range p {
		for x := range m {
			row, h := t.Row(a*m+x), x
			for b := range p {
				from, block := h, a+b
				if block >= p {
					from, block = int(wrapped[h]), block-p
				}
				shift(row[b*m:][:m], t.product[from*t.n:], uint16(block*m))
				h = alpha[h]
			}
		}
	}
}

// shift sets each entry to the source's plus an offset. No sum overflows, so four are done in one addition.
func shift(entries, source []uint16, offset uint16) {
	four := uint64(offset) * 0x0001_0001_0001_0001
	for len(entries) >= 4 && len(source) >= 4 {
		sum := four + (uint64(source[0]) | uint64(source[1])<<16 | uint64(source[2])<<32 | uint64(source[3])<<48)
		entries[0], entries[1], entries[2], entries[3] = uint16(sum), uint16(sum>>16), uint16(sum>>32), uint16(sum>>48)
		entries, source = entries[4:], source[4:]
	}
	for i := range entries {
		entries[i] = source[i] + offset
	}
}
