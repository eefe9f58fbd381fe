package family

import (
	"math/big"
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Automorphism returns, as a permutation of a group's listed elements, the automorphism that gives its generators
// the given images, or nil if there is none.
func Automorphism(g group.Group, elements *Orbit[group.Element], images []group.Element) perm.Perm {
	automorphism := slices.Repeat(perm.Perm{-1}, len(elements.Points))
	automorphism[0] = 0
	for x := range automorphism {
		g.Meter().Step(len(images) * (64 + len(g.Identity())))
		for i, generator := range elements.Generators {
			y, image := generator[x], elements.Find(g.Mul(elements.Points[automorphism[x]], images[i]))
			if automorphism[y] >= 0 && automorphism[y] != image || image == 0 && y != 0 {
				return nil
			}
			automorphism[y] = image
		}
	}
	return automorphism
}

// Semidirect returns N:H, given N's listed elements and an automorphism of them for each generator of H, by which
// that generator conjugates. It returns nil if those do not define an action of H.
//
// N acts on itself by translations and H by the automorphisms, beside its own faithful action.
func Semidirect(meter *work.Meter, normal *Orbit[group.Element], names []string, top *Action, topOrder *big.Int, automorphisms []perm.Perm) *Action {
	size := len(normal.Points)
	Reserve(size+top.Degree, len(names)+len(top.Names))
	var lifts []perm.Perm
	for i, y := range top.Generators {
		lifts = append(lifts, perm.Concat(automorphisms[i], y))
	}
	// The pairs generate the graph of a homomorphism exactly if they generate no more than H.
	if perm.New(meter, size+top.Degree, lifts).Order().Cmp(topOrder) != 0 {
		return nil
	}
	var generators []perm.Perm
	for _, x := range normal.Generators {
		generators = append(generators, perm.Concat(x, perm.Identity(top.Degree)))
	}
	action := OnPoints(size+top.Degree, append(generators, lifts...)...)
	action.Names = slices.Concat(names, top.Names)
	if len(slices.Compact(slices.Sorted(slices.Values(action.Names)))) < len(action.Names) {
		free := slices.DeleteFunc(Letters(len(action.Names)), func(name string) bool { return slices.Contains(names, name) })
		action.Names = slices.Concat(names, free[:len(top.Names)])
	}
	// An element that fixes 1 and N's generators acts trivially on N.
	action.Base = []int32{0}
	for _, x := range normal.Generators {
		action.Base = append(action.Base, x[0])
	}
	for point := range top.Degree {
		action.Base = append(action.Base, int32(size+point))
	}
	action.UseWords(meter, new(big.Int).Mul(topOrder, big.NewInt(int64(size))))
	return action
}
