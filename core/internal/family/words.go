package family

import (
	"math/big"
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Words spells each point of a regular action as the word that takes point 0 there. The word has as few powers of
// generators as can be, which gives the usual normal forms, such as r^3*s.
type Words struct {
	names []string
	// last[x] is the last power in the word for x.
	last []syllable
}

type syllable struct{ from, generator, exponent int32 }

// NewWords searches breadth first, where a step is any power of a generator. Each cycle is walked once.
func NewWords(meter *work.Meter, order int, generators []perm.Perm, names []string) *Words {
	last := make([]syllable, order)
	walked := make([]bool, order*len(generators))
	queue := append(make([]int32, 0, order), 0)
	for next := 0; next < len(queue); next++ {
		x := queue[next]
		meter.Step(len(generators))
		for i, generator := range generators {
			for y, exponent := x, int32(0); !walked[i*order+int(y)]; y, exponent = generator[y], exponent+1 {
				if walked[i*order+int(y)] = true; y != 0 && last[y].exponent == 0 {
					last[y], queue = syllable{x, int32(i), exponent}, append(queue, y)
				}
			}
		}
	}
	return &Words{names, last}
}

// Spell returns the word for a point.
func (w *Words) Spell(point int32) string {
	var names []string
	var exponents []int
	for ; point != 0; point = w.last[point].from {
		names, exponents = append(names, w.names[w.last[point].generator]), append(exponents, int(w.last[point].exponent))
	}
	slices.Reverse(names)
	slices.Reverse(exponents)
	return Word(names, exponents)
}

// maxListedBytes bounds the memory for a list of a group's elements.
const maxListedBytes = 1 << 26

// List returns a group's elements, the identity first, with the action of its generators from the right.
func List(g group.Group, generators []group.Element) *Orbit[group.Element] {
	if most := min(MaxDegree, maxListedBytes/(len(g.Identity())+1)); !group.OrderAtMost(g, most) {
		work.Limit("a group of order %v would have to be listed, which is past the limit of %d elements", g.Order(), most)
	}
	elements := NewOrbit(g.Meter(), len(generators), func(x group.Element) string { return string(x) },
		func(x group.Element, i int) group.Element { return g.Mul(x, generators[i]) })
	elements.Add(g.Identity())
	return elements
}

// Regular returns a group's action on itself.
func Regular(g group.Group, generators []group.Element) *Action {
	l := List(g, generators)
	return OnPoints(len(l.Points), l.Generators...)
}

// Of returns a small faithful action of a group of any back end. Without a format it writes elements as words.
func Of(g group.Group, generators []group.Element, names []string, format func(group.Element) string) *Action {
	if group.IsTrivial(g) {
		return &Action{Degree: 1, Format: func(perm.Perm) string { return "1" }}
	}
	image, faithful := perm.Copy(g)
	action := OnPoints(image.Degree(), faithful.Images(generators)...)
	action.Names = names
	if _, same := g.(*perm.Group); same && format != nil {
		action.Format = func(x perm.Perm) string { return format(x.Element()) }
	} else {
		action.UseWords(g.Meter(), g.Order())
	}
	return action
}

// UseWords makes the action write elements as words in its generators, if the group is small enough to list. It
// lists the group, by the images of a base, when it first writes one.
func (a *Action) UseWords(meter *work.Meter, order *big.Int) {
	base := perm.Perm(a.Base)
	if base == nil {
		base = perm.Identity(a.Degree)
	}
	if order.Cmp(big.NewInt(int64(min(MaxDegree, maxListedBytes/(2*len(base)+1), maxImages/(len(a.Generators)+1))))) > 0 {
		return
	}
	var orbit *Orbit[perm.Perm]
	var words *Words
	a.Format = func(x perm.Perm) string {
		if words == nil {
			orbit = NewOrbit(meter, len(a.Generators), TupleKey[perm.Perm], func(images perm.Perm, i int) perm.Perm {
				return images.Mul(a.Generators[i])
			})
			orbit.Add(base)
			words = NewWords(meter, len(orbit.Points), orbit.Generators, a.Names)
		}
		return words.Spell(orbit.Find(base.Mul(x)))
	}
}
