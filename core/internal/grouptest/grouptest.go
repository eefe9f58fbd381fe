// Package grouptest gives tests the catalogue's groups.
package grouptest

import (
	"iter"
	"math/rand/v2"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/library"
	"groupscope/static"
)

// Library is the stored catalogue. It is not for parallel tests.
var Library = library.New(static.Data(), nil)

// Group returns a catalogue group.
func Group(order, number int) *dense.Group {
	return Library.Group(library.Label{Order: order, Number: number})
}

// UpTo yields every catalogue group to an order.
func UpTo(maxOrder int) iter.Seq2[library.Label, *dense.Group] {
	return func(yield func(library.Label, *dense.Group) bool) {
		for order := 1; order <= maxOrder; order++ {
			for number := 1; number <= Library.Count(order); number++ {
				if !yield(library.Label{Order: order, Number: number}, Group(order, number)) {
					return
				}
			}
		}
	}
}

// Labels draws catalogue groups up to an order, each as likely as any other.
func Labels(maxOrder int) *rapid.Generator[library.Label] {
	total := 0
	for order := range maxOrder + 1 {
		total += Library.Count(order)
	}
	return rapid.Map(rapid.Uint64(), func(seed uint64) library.Label {
		return Library.At(rand.New(rand.NewPCG(seed, 0)).IntN(total))
	})
}

// Scrambled returns g's table as it is found from random generators.
func Scrambled(g *dense.Group, seed uint64) *dense.Group {
	random := rand.New(rand.NewPCG(seed, 1))
	h := g.Table().Generate()
	for h.Len() < g.Len() {
		h = h.With(int(g.List()[random.IntN(g.Len())]))
	}
	return dense.FromGroup(h).Group
}
