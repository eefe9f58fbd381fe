package aut

import (
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
)

// Table returns the multiplication table of Aut(G), whose order is at most dense.MaxOrder.
func (a *Group) Table() *dense.Group { return a.enumerate(a.Generators, func([]int) {}) }

// OuterTable returns the multiplication table of Out(G), whose order is at most dense.MaxOrder.
//
// A coset of Inn(G) is held as its least list of images of G's generators. The first image goes to the least element
// of its class; the second to the least that the centralizer of that one can give; and so on.
func (a *Group) OuterTable() *dense.Group {
	t := a.Of.Table()
	type step struct {
		toLeast []uint16 // for each element, a conjugator to the least of its orbit; nil if all are fixed
		group   *dense.Group
	}
	steps, center := map[group.Element]*step{}, group.Center(a.Of)
	return a.enumerate(a.Outer, func(images []int) {
		current := a.Of
		for i := range images {
			prefix := encode(images[:i])
			if steps[prefix] == nil {
				if i > 0 {
					current = current.Centralizer(dense.Element(images[i-1])).(*dense.Group)
				}
				if steps[prefix] = (&step{group: current}); !group.SameOrder(current, center) {
					steps[prefix].toLeast = leastConjugators(current)
				}
			}
			if current = steps[prefix].group; steps[prefix].toLeast == nil {
				return
			}
			for j, y := i, int(steps[prefix].toLeast[images[i]]); j < len(images); j++ {
				images[j] = t.Conjugate(images[j], y)
			}
		}
	})
}

// leastConjugators returns, for each element of h's table, an element of h that conjugates it to the least it can.
func leastConjugators(h *dense.Group) []uint16 {
	t := h.Table()
	toLeast, reached := make([]uint16, t.Len()), make([]bool, t.Len())
	var orbit []int
	for least := range toLeast {
		if reached[least] {
			continue
		}
		reached[least], orbit = true, append(orbit[:0], least)
		for i := 0; i < len(orbit); i++ {
			for _, y := range h.GeneratorNumbers() {
				if x := t.Conjugate(orbit[i], y); !reached[x] {
					reached[x], toLeast[x], orbit = true, uint16(t.Mul(t.Inv(y), int(toLeast[orbit[i]]))), append(orbit, x)
				}
			}
		}
	}
	return toLeast
}

// enumerate lists the products of some automorphisms by their images of G's generators, in a normal form.
func (a *Group) enumerate(generators []Map, normalize func(images []int)) *dense.Group {
	images := make([]int, len(a.Of.GeneratorNumbers()))
	copy(images, a.Of.GeneratorNumbers())
	normalize(images)
	// Only the second factor of a product is ever a generator, so a generator is held as its number.
	numbers := make([]group.Element, len(generators))
	for i := range numbers {
		numbers[i] = dense.Element(i)
	}
	return dense.Enumerate(a.Of.Meter(), encode(images), numbers, func(x, generator group.Element) group.Element {
		for i := range images {
			images[i] = int(generators[dense.Number(generator)][dense.Number(x[2*i:])])
		}
		normalize(images)
		return encode(images)
	}).Group
}

func encode(elements []int) group.Element {
	bytes := make([]byte, 0, 32)
	for _, x := range elements {
		bytes = append(bytes, dense.Element(x)...)
	}
	return group.Element(bytes)
}
