package ops

import (
	"fmt"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

func init() { register(isomorphism) }

func isomorphism(shelf *dossier.Shelf, q api.IsomorphismRequest) *api.Isomorphism {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	g, h := shelf.Open(q.Group), shelf.Open(q.Other)
	if g.HasAutomorphisms() && h.HasAutomorphisms() {
		if m := aut.Isomorphism(g.Coloured(), h.Coloured()); m != nil {
			return isomorphic(g, h, m.Apply, "This map of the generators is checked to extend to an isomorphism.")
		}
	}
	if !g.HasAutomorphisms() && g.Order().Cmp(h.Order()) == 0 {
		if q.Group == q.Other {
			return isomorphic(g, g, func(x group.Element) group.Element { return x }, "The two are written alike.")
		}
		if name := definingName(g); name != "" && name == definingName(h) {
			return &api.Isomorphism{Isomorphic: true, Reason: fmt.Sprintf("Both are recognised as %s. A map is sought only up to order %d.", name, dense.MaxOrder)}
		}
	}
	for _, invariant := range invariantsToCompare(g, h) {
		var first, second string
		_ = work.Attempt(func() { first, second = invariant.value(g), invariant.value(h) })
		if first != "" && second != "" && first != second {
			return &api.Isomorphism{
				Difference: &api.Difference{Invariant: invariant.name, Group: first, Other: second},
				Reason:     "An isomorphism would keep the " + invariant.name + ", which differs.",
			}
		}
	}
	if !g.HasAutomorphisms() {
		work.Limit("no simple invariant tells the groups apart, and an isomorphism is sought only up to order %d", dense.MaxOrder)
	}
	return &api.Isomorphism{Reason: "The simple invariants agree, but a complete search of the generators' images finds no isomorphism."}
}

func isomorphic(g, h *dossier.Dossier, image func(group.Element) group.Element, reason string) *api.Isomorphism {
	result := &api.Isomorphism{Isomorphic: true, Reason: reason}
	for _, generator := range g.Generators() {
		result.Map = append(result.Map, api.Image{From: g.Format(generator.Element), To: h.Format(image(generator.Element))})
	}
	return result
}

// definingName returns a label or a name that only one group has, if the group's structure gives it one.
func definingName(d *dossier.Dossier) (name string) {
	if label, found := d.LibraryLabel(); found {
		return label.String()
	}
	_ = work.Attempt(func() { name = d.Shelf.Ref(d.Group()).Input })
	return name
}

// comparedInvariant is an isomorphism invariant, written so that equal values give equal text. The text is empty if
// the value is not known.
type comparedInvariant struct {
	name  string
	value func(*dossier.Dossier) string
}

// invariantsToCompare lists invariants from the most familiar to the least.
func invariantsToCompare(g, h *dossier.Dossier) []comparedInvariant {
	list := []comparedInvariant{
		{"order", func(d *dossier.Dossier) string { return d.Order().String() }},
		{"abelianization", func(d *dossier.Dossier) string { return abelian.Abelianization(d.Group()).Name() }},
		{"exponent", func(d *dossier.Dossier) string { return structure.Exponent(d.Group()).String() }},
	}
	if g.Order().Cmp(h.Order()) != 0 {
		return list[:1]
	}
	var orders []int
	_ = work.Attempt(func() { // Without classes, the invariants that need them are passed over.
		for _, class := range g.Classes().Sorted {
			orders = append(orders, g.Classes().ElementOrder(class))
		}
	})
	for _, order := range slices.Compact(orders) {
		list = append(list, comparedInvariant{fmt.Sprintf("number of elements of order %d", order), func(d *dossier.Dossier) string {
			count := new(big.Int)
			for class := range d.Classes().Len() {
				if d.Classes().ElementOrder(class) == order {
					count.Add(count, d.Classes().Size(class))
				}
			}
			return count.String()
		}})
	}
	for i, name := range []string{"centre", "commutator subgroup", "Frattini subgroup", "Fitting subgroup", "radical", "socle"} {
		list = append(list, comparedInvariant{name, func(d *dossier.Dossier) string { return typeOf(d, d.Role(dossier.SpecialRoles[i])) }})
	}
	return append(list,
		comparedInvariant{"number of conjugacy classes", func(d *dossier.Dossier) string { return fmt.Sprint(d.Classes().Len()) }},
		comparedInvariant{"number of divisions", func(d *dossier.Dossier) string { return fmt.Sprint(len(d.Classes().Divisions)) }},
		comparedInvariant{"order of the automorphism group", func(d *dossier.Dossier) string { return d.Automorphisms().Order.String() }},
		comparedInvariant{"number of classes of subgroups", func(d *dossier.Dossier) string { return fmt.Sprint(d.Lattice().Len()) }},
		comparedInvariant{"label in the Small Groups library", func(d *dossier.Dossier) string { return d.Ref().Label }},
	)
}

// typeOf describes a subgroup by what is sure to be an invariant. A name outside the catalogue is not, and that of
// the whole group would beg the question.
func typeOf(d *dossier.Dossier, h group.Group) string {
	if !group.SameOrder(h, d.Group()) && group.OrderAtMost(h, library.MaxOrder) {
		if ref := d.RefOf(h); ref.Label != "" {
			return ref.Name + " (" + ref.Label + ")"
		}
	}
	return "of order " + h.Order().String()
}
