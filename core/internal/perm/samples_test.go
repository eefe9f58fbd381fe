package perm

import (
	"math/big"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"groupscope/core/internal/group"
)

// parse reads generators in cycle notation on the points from 1, separated by spaces.
func parse(degree int, text string) *Group {
	var generators []Perm
	for word := range strings.FieldsSeq(text) {
		var cycles [][]int
		for part := range strings.SplitSeq(strings.Trim(word, "()"), ")(") {
			var cycle []int
			for number := range strings.SplitSeq(part, ",") {
				point, _ := strconv.Atoi(number)
				cycle = append(cycle, point-1)
			}
			cycles = append(cycles, cycle)
		}
		generators = append(generators, FromCycles(degree, cycles...))
	}
	return New(nil, degree, generators)
}

func rotation(n int) Perm { return FromImages(n, func(i int) int { return (i + 1) % n }) }

func symmetric(n int) *Group { return New(nil, n, []Perm{rotation(n), FromCycles(n, []int{0, 1})}) }

func dihedral(n int) *Group {
	return NewOfOrder(nil, n, []Perm{rotation(n), FromImages(n, func(i int) int { return n - 1 - i })}, big.NewInt(int64(2*n)))
}

func m11() *Group { return parse(11, "(1,2,3,4,5,6,7,8,9,10,11) (3,7,11,8)(4,10,5,6)") }

func m12() *Group {
	return parse(12, "(1,2,3,4,5,6,7,8,9,10,11) (3,7,11,8)(4,10,5,6) (1,12)(2,11)(3,6)(4,8)(5,9)(7,10)")
}

func m24() *Group {
	return parse(24, `(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)
		(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)
		(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)`)
}

func rubik() *Group {
	return parse(48, `(1,3,8,6)(2,5,7,4)(9,33,25,17)(10,34,26,18)(11,35,27,19)
		(9,11,16,14)(10,13,15,12)(1,17,41,40)(4,20,44,37)(6,22,46,35)
		(17,19,24,22)(18,21,23,20)(6,25,43,16)(7,28,42,13)(8,30,41,11)
		(25,27,32,30)(26,29,31,28)(3,38,43,19)(5,36,45,21)(8,33,48,24)
		(33,35,40,38)(34,37,39,36)(3,9,46,32)(2,12,47,29)(1,14,48,27)
		(41,43,48,46)(42,45,47,44)(14,22,30,38)(15,23,31,39)(16,24,32,40)`)
}

// wreath returns the imprimitive wreath product.
func wreath(base, top *Group) *Group {
	m, n := base.degree, base.degree*top.degree
	var generators []Perm
	for _, x := range base.generators {
		generators = append(generators, Concat(x, Identity(n-m)))
	}
	for _, y := range top.generators {
		generators = append(generators, FromImages(n, func(i int) int { return int(y[i/m])*m + i%m }))
	}
	return New(nil, n, generators)
}

func product(g, h *Group) *Group {
	var generators []Perm
	for _, x := range g.generators {
		generators = append(generators, Concat(x, Identity(h.degree)))
	}
	for _, y := range h.generators {
		generators = append(generators, Concat(Identity(g.degree), y))
	}
	return New(nil, g.degree+h.degree, generators)
}

var ambients = []*Group{
	symmetric(6), symmetric(7), m11(), wreath(symmetric(2), symmetric(5)), wreath(symmetric(3), symmetric(3)),
	wreath(symmetric(4), symmetric(2)), wreath(wreath(symmetric(2), symmetric(2)), symmetric(3)),
	product(symmetric(5), symmetric(4)), product(dihedral(12), symmetric(5)), wreath(dihedral(6), symmetric(2)),
}

// drawElements draws up to three elements, often of small order.
func drawElements(t *rapid.T, g *Group) []Perm {
	s := source(rapid.Uint64().Draw(t, "seed"))
	elements := make([]Perm, min(3, s.below(12)/3+s.below(2)))
	for i := range elements {
		elements[i] = g.chain().random(&s).Power(max(1, s.below(6)-1))
	}
	return elements
}

// drawGroup draws a group of order below 8000, as the root of its own family.
func drawGroup(t *rapid.T) *Group {
	ambient := ambients[rapid.IntRange(0, len(ambients)-1).Draw(t, "ambient")]
	return New(nil, ambient.degree, drawElements(t, ambient))
}

// span lists by brute force the group that elements generate.
func span(g group.Group, generators ...group.Element) map[group.Element]bool {
	seen, queue := map[group.Element]bool{g.Identity(): true}, []group.Element{g.Identity()}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, y := range generators {
			if x := g.Mul(queue[0], y); !seen[x] {
				seen[x], queue = true, append(queue, x)
			}
		}
	}
	return seen
}

// requireSubset fails unless h consists of the elements of g that have a property.
func requireSubset(t *rapid.T, what string, g, h group.Group, property func(group.Element) bool) {
	count := 0
	for x := range g.Elements() {
		if property(x) {
			count++
		}
		if property(x) != h.Contains(x) {
			t.Fatalf("%s: wrong about %v", what, FromElement(x))
		}
	}
	if h.Order().Int64() != int64(count) || len(span(g, h.Generators()...)) != count {
		t.Fatalf("%s: order %v, want %d", what, h.Order(), count)
	}
}
