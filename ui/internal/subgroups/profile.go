package subgroups

import (
	"slices"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/diagram"
	"groupscope/ui/internal/kit"
)

// Profile lists the isomorphism types of the subgroups of each order.
type Profile struct{ answer *kit.Answer[api.Profile] }

// Compute runs before each build.
func (c *Profile) Compute() {
	r := diagramRequest()
	c.answer = kit.Ask(api.ProfileRequest{Group: r.Group, UpTo: r.UpTo, Only: r.Only})
}

// selectedIn returns the index of the selected subgroup among a type's labels, or -1.
func selectedIn(t api.ProfileType) int {
	return slices.IndexFunc(t.Labels, func(label string) bool { return diagram.Nested(label, kit.Selected()) })
}

// standIn returns the class that a type's button stands for: the selected one, or else the first.
func standIn(t api.ProfileType) string { return t.Labels[max(selectedIn(t), 0)] }

func typeMarkup(t api.ProfileType) vugu.HTML {
	markup := kit.Name(t.Group.Name)
	if t.Quotient != nil && kit.Param(onlyKey) == string(api.OnlyNormal) {
		markup += " <small>with quotient</small> " + kit.Name(t.Quotient.Name)
	}
	if t.Classes != "1" {
		markup += ` <small class="tally">` + kit.Number(t.Classes) + "</small>"
	}
	return markup
}
