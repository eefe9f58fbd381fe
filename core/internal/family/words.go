package family

import (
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

// Listing is a group's elements, the identity first, with its generators' action on them from the right.
type Listing struct {
	Elements   []group.Element
	Index      map[group.Element]int32
	Generators []perm.Perm
}

// maxListedBytes bounds the memory for a Listing's elements.
const maxListedBytes = 1 << 27

// CanList reports whether List takes a group.
func CanList(g group.Group) bool {
	return group.OrderAtMost(g, min(MaxDegree, maxListedBytes/(len(g.Identity())+1)))
}

// List lists a group, given generators for it.
func List(g group.Group, generators []group.Element) *Listing {
	if !CanList(g) {
		work.Limit("a group of order %v would have to be listed, past the limit of %d elements or %d MB", g.Order(), MaxDegree, maxListedBytes>>20)
	}
	Reserve(int(g.Order().Int64()), len(generators))
	l := &Listing{[]group.Element{g.Identity()}, map[group.Element]int32{g.Identity(): 0}, make([]perm.Perm, len(generators))}
	for next := 0; next < len(l.Elements); next++ {
		g.Meter().Step(len(generators) * (64 + len(g.Identity())))
		for i, generator := range generators {
			y := g.Mul(l.Elements[next], generator)
			number, seen := l.Index[y]
			if !seen {
				number = int32(len(l.Elements))
				l.Elements, l.Index[y] = append(l.Elements, y), number
			}
			l.Generators[i] = append(l.Generators[i], number)
		}
	}
	return l
}

// Regular returns a group's action on itself.
func Regular(g group.Group, generators []group.Element) *Action {
	l := List(g, generators)
	return OnPoints(len(l.Elements), l.Generators...)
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
	} else if CanList(image) {
		action.Format = wordFormat(image, action)
	}
	return action
}

// wordFormat writes elements as words in an action's generators. It lists the group when first used.
func wordFormat(g *perm.Group, action *Action) func(perm.Perm) string {
	var index map[group.Element]int32
	var words *Words
	return func(x perm.Perm) string {
		if words == nil {
			generators := make([]group.Element, len(action.Generators))
			for i, generator := range action.Generators {
				generators[i] = generator.Element()
			}
			l := List(g, generators)
			index, words = l.Index, NewWords(g.Meter(), len(l.Elements), l.Generators, action.Names)
		}
		return words.Spell(index[x.Element()])
	}
}
