package aut

import (
	"slices"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
)

// Action is Aut(G) as a group of permutations of the elements to which it can take G's generators.
type Action struct {
	Group *perm.Group
	of    *dense.Group
	// points lists those elements, G's generators first, and place undoes it.
	points []int
	place  []int
}

// Action returns a as a permutation group, with the same generators.
func (a *Group) Action() *Action {
	action := &Action{of: a.Of, points: slices.Clone(a.Of.GeneratorNumbers()), place: make([]int, a.Of.Len())}
	reached := make([]bool, a.Of.Len())
	for _, x := range action.points {
		reached[x] = true
	}
	for i := 0; i < len(action.points); i++ {
		action.place[action.points[i]] = i
		for _, m := range a.Generators {
			if y := int(m[action.points[i]]); !reached[y] {
				reached[y], action.points = true, append(action.points, y)
			}
		}
	}
	generators := make([]perm.Perm, len(a.Generators))
	for i, m := range a.Generators {
		generators[i] = action.permutation(m)
	}
	action.Group = perm.NewOfOrder(a.Of.Meter(), max(1, len(action.points)), generators, a.Order)
	return action
}

func (a *Action) permutation(m Map) perm.Perm {
	return perm.FromImages(len(a.points), func(i int) int { return a.place[m[a.points[i]]] })
}

// Inner returns the inner automorphisms.
func (a *Action) Inner() group.Group {
	var generators []group.Element
	for _, y := range a.of.GeneratorNumbers() {
		generators = append(generators, a.permutation(Inner(a.of.Table(), y)).Element())
	}
	return a.Group.Subgroup(generators...)
}

// Map returns an element of the permutation group as a map on all of G.
func (a *Action) Map(x group.Element) Map {
	t, p := a.of.Table(), perm.FromElement(x)
	m := make(Map, t.Len())
	for reached, i := []int{0}, 0; i < len(reached); i++ {
		for j, generator := range a.of.GeneratorNumbers() {
			if y := t.Mul(generator, reached[i]); y != 0 && m[y] == 0 {
				m[y], reached = uint16(t.Mul(a.points[p[j]], int(m[reached[i]]))), append(reached, y)
			}
		}
	}
	return m
}
