package teaching

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
)

// Extend extends a map of generators of g to a homomorphism, or finds a relation that the images break. The map is
// defined along a spanning tree of the Cayley graph, and is a homomorphism exactly if it respects the other edges.
// The orders of generators and of their products are tried first, because they are the easiest relations to read.
func (g *Group) Extend(generators []api.KeyedGenerator, target *Group, images []int) *api.Homomorphism {
	h := &api.Homomorphism{Images: images}
	image := func(word string) (y int) {
		for key := range strings.SplitSeq(word, "") {
			y = target.Mul(y, images[slices.IndexFunc(generators, func(s api.KeyedGenerator) bool { return s.Key == key })])
		}
		return y
	}
	check := func(left, right, relation string) {
		if h.Relation == "" && image(left) != image(right) {
			h.Relation, h.Sides = relation, []int{image(left), image(right)}
		}
	}
	for _, a := range generators {
		word := strings.Repeat(a.Key, g.Elements[a.Element].Order)
		check(word, "", spell(word)+" = 1")
	}
	for i, b := range generators {
		for _, a := range generators[:i] {
			ab, word := g.Mul(a.Element, b.Element), a.Key+b.Key
			if ab == g.Mul(b.Element, a.Element) {
				check(word, b.Key+a.Key, spell(word)+" = "+spell(b.Key+a.Key))
			}
			order := g.Elements[ab].Order
			check(strings.Repeat(word, order), "", "("+spell(word)+")^"+strconv.Itoa(order)+" = 1")
		}
	}
	words, reached := g.words(generators)
	for _, x := range reached {
		for _, a := range generators {
			left, right := words[x]+a.Key, words[g.Mul(x, a.Element)]
			check(left, right, spell(left)+" = "+spell(right))
		}
	}
	if h.Relation != "" {
		return h
	}
	var kernel []int
	for x, word := range words {
		if h.Map = append(h.Map, image(word)); h.Map[x] == 0 {
			kernel = append(kernel, x)
		}
	}
	h.Fibres = g.LeftCosets(kernel)
	h.Colours = Colours(h.Fibres)
	return h
}
