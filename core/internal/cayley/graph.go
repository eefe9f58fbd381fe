// Package cayley finds defining relations of a group from its Cayley graph.
package cayley

import (
	"slices"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// MaxOrder is the largest order for which the graph is built.
const MaxOrder = 100_000

// maxBytes bounds the memory that the elements take while the graph is built.
const maxBytes = 1 << 27

// Word is a product of letters. Letter 2i is generator i, and letter 2i+1 is its inverse.
type Word []uint8

// Inverse returns the inverse word.
func (w Word) Inverse() Word {
	inverse := make(Word, len(w))
	for i, letter := range w {
		inverse[len(w)-1-i] = letter ^ 1
	}
	return inverse
}

// Root returns the shortest word of which w is a power.
func (w Word) Root() Word {
	for period := 1; period < len(w); period++ {
		if len(w)%period == 0 && slices.Equal(w[period:], w[:len(w)-period]) {
			return w[:period]
		}
	}
	return w
}

// Graph is a Cayley graph on the vertices 0..n-1, with 0 for the identity. It has an edge from x to xg for each
// generator g, numbered x·d+i for the i-th of d generators.
type Graph struct {
	meter *work.Meter
	// step[letter][x] is x times the letter.
	step [][]int32
	// order lists the vertices breadth first; last holds the last letter of a shortest word for each.
	order []int32
	last  []uint8
}

// RequireGraph fails for a group whose graph cannot be built.
func RequireGraph(g group.Group) {
	if limit := min(MaxOrder, maxBytes/(len(g.Identity())+1)); !group.OrderAtMost(g, limit) {
		work.Limit("this needs the Cayley graph, which is built only up to order %d", limit)
	}
}

// New returns the graph of g on elements that generate it, of which there are from 1 to 127.
func New(g group.Group, generators []group.Element) *Graph {
	RequireGraph(g)
	n := int(g.Order().Int64())
	c := &Graph{meter: g.Meter(), step: make([][]int32, 2*len(generators)), order: make([]int32, 1, n), last: make([]uint8, n)}
	for letter := range c.step {
		c.step[letter] = make([]int32, n)
	}
	elements, number := numbering(g)
	for i, generator := range generators {
		for x, element := range elements {
			y := number(g.Mul(element, generator))
			c.step[2*i][x], c.step[2*i+1][y] = y, int32(x)
			c.meter.Step(10 + len(element))
		}
	}
	reached := make([]bool, n)
	reached[0] = true
	for i := 0; i < len(c.order); i++ {
		for letter, step := range c.step {
			if y := step[c.order[i]]; !reached[y] {
				reached[y], c.last[y], c.order = true, uint8(letter), append(c.order, y)
			}
		}
	}
	return c
}

// numbering lists the elements, the identity first, with a function that finds one's place.
func numbering(g group.Group) ([]group.Element, func(group.Element) int32) {
	elements := make([]group.Element, 1, g.Order().Int64())
	elements[0] = g.Identity()
	for x := range g.Elements() {
		if x != elements[0] {
			elements = append(elements, x)
		}
	}
	if h, isDense := g.(*dense.Group); isDense {
		numbers := make([]int32, h.Table().Len())
		for i, x := range elements {
			numbers[dense.Number(x)] = int32(i)
		}
		return elements, func(x group.Element) int32 { return numbers[dense.Number(x)] }
	}
	numbers := make(map[group.Element]int32, len(elements))
	for i, x := range elements {
		numbers[x] = int32(i)
	}
	return elements, func(x group.Element) int32 { return numbers[x] }
}

// Generators returns the number of generators.
func (c *Graph) Generators() int { return len(c.step) / 2 }

// Edges returns the number of edges.
func (c *Graph) Edges() int { return len(c.order) * c.Generators() }

// Cross returns the edge that a letter takes from x, forwards or backwards, and the vertex at its other end.
func (c *Graph) Cross(x int32, letter uint8) (edge, y int32) {
	y = c.step[letter][x]
	if letter&1 == 1 {
		x = y
	}
	return x*int32(len(c.step)/2) + int32(letter/2), y
}

// walk returns x times a word.
func (c *Graph) walk(x int32, w Word) int32 {
	for _, letter := range w {
		x = c.step[letter][x]
	}
	return x
}

// Order returns the order of a word's value.
func (c *Graph) Order(w Word) int {
	order := 1
	for x := c.walk(0, w); x != 0; x = c.walk(x, w) {
		order++
	}
	return order
}

// wordOf returns the path from the identity to x in the breadth-first tree.
func (c *Graph) wordOf(x int32) Word {
	var w Word
	for ; x != 0; x = c.step[c.last[x]^1][x] {
		w = append(w, c.last[x])
	}
	slices.Reverse(w)
	return w
}

// Meter returns the meter of the graph's group.
func (c *Graph) Meter() *work.Meter { return c.meter }
