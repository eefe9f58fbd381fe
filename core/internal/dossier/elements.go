package dossier

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/presentation"
	"groupscope/core/internal/sorting"
)

var (
	polycyclicMemo Memo[*presentation.Presentation]
	classesMemo    Memo[*label.Classes]
)

// Classes returns the working group's conjugacy classes, labelled.
func (d *Dossier) Classes() *label.Classes {
	return classesMemo.Get(d, func() *label.Classes { return label.NewClasses(d.Group().Classes()) })
}

// Polycyclic returns a short polycyclic presentation of the working group, which is solvable. A group entered by its
// label writes its elements in these generators.
func (d *Dossier) Polycyclic() *presentation.Presentation {
	return polycyclicMemo.Get(d, func() *presentation.Presentation { return presentation.Polycyclic(d.Group()) })
}

func (d *Dossier) isStoredAsPermutations() bool { return d.realization().stored.Permutations != nil }

// Generators returns the input's generators, as elements of the working group.
func (d *Dossier) Generators() []notation.Generator {
	var generators []notation.Generator
	if d.Definition.Label == nil {
		_, given := d.Definition.Group()
		for _, generator := range given {
			generators = append(generators, notation.Generator{Name: generator.Name, Element: d.Working(generator.Element)})
		}
		return generators
	}
	if d.isStoredAsPermutations() {
		return lettered(d.Group().Generators())
	}
	return lettered(d.Polycyclic().Generators)
}

func lettered(elements []group.Element) []notation.Generator {
	generators := make([]notation.Generator, len(elements))
	for i, x := range elements {
		generators[i] = notation.Generator{Name: label.Letters(i, 'a'), Element: x}
	}
	return generators
}

// Format writes an element of the working group as the input would.
func (d *Dossier) Format(x group.Element) string {
	switch {
	case d.Definition.Label == nil:
		return d.Definition.Format(d.Original(x))
	case d.isStoredAsPermutations():
		images := d.realization().stored.Permutations.Images(dense.Number(x))
		return formatCycles(perm.FromImages(len(images), func(i int) int { return images[i] }))
	}
	return d.Polycyclic().Format(x)
}

func formatCycles(x perm.Perm) string {
	return family.Cycles(x, func(point int) string { return strconv.Itoa(point + 1) })
}

// FormatAll writes each element.
func (d *Dossier) FormatAll(elements []group.Element) []string {
	texts := make([]string, len(elements))
	for i, x := range elements {
		texts[i] = d.Format(x)
	}
	return texts
}

// Notation returns a sentence on how Format writes elements.
func (d *Dossier) Notation() string {
	switch {
	case d.Definition.Label == nil:
		return d.Definition.Elements
	case d.isStoredAsPermutations():
		return "Elements are written as permutations, and products read left to right."
	case group.IsTrivial(d.Group()):
		return "The only element is written 1."
	}
	return "Elements are written as words in the generators " + strings.Join(d.Polycyclic().Names(), ", ") +
		" of the group's polycyclic presentation."
}

// maxReadableOrder is the largest subgroup whose elements are all tried as generators.
const maxReadableOrder = 256

// ShortGenerators returns irredundant generators of a subgroup. For a small one it prefers elements of high order,
// and then those that are short to write.
func (d *Dossier) ShortGenerators(h group.Group) []group.Element {
	if !group.OrderAtMost(h, maxReadableOrder) {
		return group.Irredundant(h, h.Generators())
	}
	candidates := slices.Collect(h.Elements())
	texts := make(map[group.Element]string, len(candidates))
	for _, x := range candidates {
		texts[x] = d.Format(x)
	}
	sorting.Sort(candidates, func(x, y group.Element) int {
		return cmp.Or(h.ElementOrder(y)-h.ElementOrder(x), len(texts[x])-len(texts[y]), strings.Compare(texts[x], texts[y]))
	})
	return group.Irredundant(h, candidates)
}
