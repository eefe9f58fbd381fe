package dossier

import (
	"slices"
	"strings"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

var (
	colouredMemo     Memo[*aut.Coloured]
	actionMemo       Memo[*aut.Action]
	autGeneratorMemo Memo[[]group.Element]
	outerMemo        Memo[group.Epimorphism]
	autjugacyMemo    Memo[[]int]
)

// HasAutomorphisms reports whether the automorphisms are within reach.
func (d *Dossier) HasAutomorphisms() bool {
	return d.Order().IsInt64() && d.Order().Int64() <= dense.MaxOrder
}

// Coloured returns the working group, ready for isomorphism tests.
func (d *Dossier) Coloured() *aut.Coloured {
	return colouredMemo.Get(d, func() *aut.Coloured {
		if !d.HasAutomorphisms() {
			work.Limit("automorphisms and isomorphisms are found only for groups of order up to %d", dense.MaxOrder)
		}
		return aut.Colour(d.Group().(*dense.Group))
	})
}

// Automorphisms returns the automorphism group of the working group.
func (d *Dossier) Automorphisms() *aut.Group { return d.Coloured().Automorphisms() }

// OuterAutomorphisms returns automorphisms that generate Aut(G) with the inner ones.
func (d *Dossier) OuterAutomorphisms() []group.Automorphism {
	var outer []group.Automorphism
	for _, m := range d.Automorphisms().Outer {
		outer = append(outer, m.Apply)
	}
	return outer
}

// Autjugacy returns for each class of elements the first class of its orbit under Aut(G).
func (d *Dossier) Autjugacy() []int {
	return autjugacyMemo.Get(d, func() []int { return d.Classes().Autjugacy(d.OuterAutomorphisms()) })
}

// AutAction returns Aut(G) as a permutation group.
func (d *Dossier) AutAction() *aut.Action {
	return actionMemo.Get(d, func() *aut.Action { return d.Automorphisms().Action() })
}

// AutGenerators returns irredundant generators of AutAction's group.
func (d *Dossier) AutGenerators() []group.Element {
	return autGeneratorMemo.Get(d, func() []group.Element {
		a := d.AutAction().Group
		// Those found last move the first generators of G, and so generate the most.
		candidates := slices.Clone(a.Generators())
		slices.Reverse(candidates)
		return group.Irredundant(a, candidates)
	})
}

// OuterQuotient returns the map from AutAction's group onto Out(G).
func (d *Dossier) OuterQuotient() group.Epimorphism {
	return outerMemo.Get(d, func() group.Epimorphism { return d.AutAction().Group.Quotient(d.AutAction().Inner()) })
}

// formatAutomorphism writes an element of AutAction's group by what it does to the generators.
func (d *Dossier) formatAutomorphism(a group.Element) string {
	m := d.AutAction().Map(a)
	var images []string
	for _, generator := range d.Generators() {
		if image := m.Apply(generator.Element); image != generator.Element {
			images = append(images, d.Format(generator.Element)+" ↦ "+d.Format(image))
		}
	}
	if images == nil {
		return "id"
	}
	return strings.Join(images, "; ")
}

// Automorphisms implements notation.Environment.
func (s *Shelf) Automorphisms(definition *notation.Definition) *notation.Definition {
	d := s.OpenDefinition(definition)
	return &notation.Definition{
		Group: func() (group.Group, []notation.Generator) {
			return d.AutAction().Group, lettered(d.AutGenerators())
		},
		Format:   d.formatAutomorphism,
		Elements: "An automorphism is written by the images of the generators that it moves. Products read left to right.",
	}
}

// Outer implements notation.Environment.
func (s *Shelf) Outer(definition *notation.Definition) *notation.Definition {
	d := s.OpenDefinition(definition)
	return &notation.Definition{
		Group: func() (group.Group, []notation.Generator) {
			outer := d.OuterQuotient().Target()
			return outer, lettered(group.Irredundant(outer, outer.Generators()))
		},
		Format: func(x group.Element) string {
			if x == d.OuterQuotient().Target().Identity() {
				return "id"
			}
			return d.formatAutomorphism(d.OuterQuotient().Lift(x))
		},
		Elements: "An element is written as one automorphism of its coset, by the images of the generators that it moves.",
	}
}
