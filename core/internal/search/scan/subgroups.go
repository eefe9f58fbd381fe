package scan

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/index"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/search"
	"groupscope/core/internal/structure"
)

func subgroupKind() *kind {
	return &kind{
		name: api.SubgroupSearch, group: "ambient", groupOrder: "ambient_order", groupTitle: "Inside the group",
		attributes: append([]attribute{
			{"subgroup", "Subgroup", index.Group, basic, "A4 or 12.3", "subgroup_order"},
			{"subgroup_order", "Subgroup's order", index.Integer, basic, "8", ""},
			{"quotient_order", "Index", index.Integer, basic, "2-4", ""},
			{"conjugates", "Conjugates", index.Integer, column | shown, "", ""},
			{"normal", "Normal", index.Boolean, basic, "", ""},
			{"maximal", "Maximal", index.Boolean, basic, "", ""},
			{"characteristic", "Characteristic", index.Boolean, parameter | column | shown, "", ""},
			{"central", "Central", index.Boolean, parameter | column | shown, "", ""},
			{"sylow", "Sylow", index.Boolean, parameter | column | shown, "", ""},
			{"quotient", "Quotient", index.Group, basic, "C2^2", "quotient_order"},
			{"hall", "Hall", index.Boolean, parameter | column, "", ""},
			{"nontrivproper", "Proper and not trivial", index.Boolean, parameter, "", ""},
			{"minimal_normal", "Minimal normal", index.Boolean, parameter | column, "", ""},
			{"split", "Semidirect factor", index.Boolean, parameter | column, "", ""},
			{"direct", "Direct factor", index.Boolean, parameter | column, "", ""},
		}, propertyAttributes()...),
		sorts:    search.Choices("ambient_order Group|sub_ord Subgroup's order|sub_ind Index"),
		sortKeys: []string{"", "subgroup_order", "quotient_order"},
		items:    subgroupsOf,
		narrow:   narrowAmbients,
	}
}

const ofQuotient = "quotient_"

func propertyAttributes() (attributes []attribute) {
	properties := search.Choices("cyclic cyclic|abelian abelian|nilpotent nilpotent|supersolvable supersolvable|solvable solvable|" +
		"simple simple|perfect perfect|metabelian metabelian|metacyclic metacyclic|Agroup an A-group|Zgroup a Z-group")
	for _, of := range []api.SearchChoice{{Title: "Subgroup is "}, {Value: ofQuotient, Title: "Quotient is "}} {
		for _, p := range properties {
			attributes = append(attributes, attribute{name: of.Value + p.Value, title: of.Title + p.Title, kind: index.Boolean, roles: parameter | column})
		}
	}
	return attributes
}

// ambient is what the subgroups of one group share.
type ambient struct {
	searcher       *search.Searcher
	d              *dossier.Dossier
	order          int
	classes        group.SubgroupClasses
	minimalNormals func() []group.Group
}

// subgroup is a conjugacy class of subgroups.
type subgroup struct {
	*ambient
	class int
}

func subgroupsOf(s *search.Searcher, d *dossier.Dossier, order int) []item {
	a := &ambient{s, d, order, d.Group().SubgroupClasses(), sync.OnceValue(func() []group.Group { return structure.MinimalNormalSubgroups(d.Group()) })}
	items := make([]item, a.classes.Len())
	for i := range items {
		items[i] = subgroup{a, len(items) - 1 - i}
	}
	return items
}

func (h subgroup) label() string { return h.d.Lattice().Labels[h.class] }

// orderAttributes are those that depend only on a subgroup's order and index.
var orderAttributes = []string{"subgroup_order", "quotient_order", "sylow", "hall", "nontrivproper"}

// orderValue follows LMFDB, where the trivial subgroup is neither Sylow nor Hall.
func orderValue(attribute string, order, cosets int) string {
	hall := order > 1 && arith.GCD(order, cosets) == 1
	switch attribute {
	case "subgroup_order":
		return strconv.Itoa(order)
	case "quotient_order":
		return strconv.Itoa(cosets)
	case "sylow":
		return yesNo(hall && len(arith.Factor(order)) == 1)
	case "hall":
		return yesNo(hall)
	}
	return yesNo(order > 1 && cosets > 1)
}

func (h subgroup) value(attribute string) string {
	order, isNormal := h.classes.Order(h.class), h.classes.Count(h.class) == 1
	if slices.Contains(orderAttributes, attribute) {
		return orderValue(attribute, order, h.order/order)
	}
	g, improper := h.d.Group(), order == 1 || order == h.order
	representative := func() group.Group { return h.classes.Representative(h.class) }
	switch attribute {
	case "conjugates":
		return strconv.Itoa(h.classes.Count(h.class))
	case "normal":
		return yesNo(isNormal)
	case "maximal":
		return yesNo(order < h.order && int(h.classes.Overgroups(h.class)[0].Class) == h.classes.Len()-1)
	case "characteristic":
		return yesNo(isNormal && h.d.Lattice().IsCharacteristic(h.class))
	case "central":
		return yesNo(isNormal && group.IsSubgroup(h.d.Role("center"), representative()))
	case "minimal_normal":
		return yesNo(isNormal && slices.ContainsFunc(h.minimalNormals(), func(n group.Group) bool { return group.Equal(n, representative()) }))
	}
	property, isOfQuotient := strings.CutPrefix(attribute, ofQuotient)
	switch {
	case !isOfQuotient && attribute != "quotient" && attribute != "split" && attribute != "direct":
		return h.fact(representative(), attribute)
	case !isNormal:
		return index.Unknown
	case attribute == "split":
		return yesNo(improper || normal.Splits(g, representative()))
	case attribute == "direct":
		return yesNo(improper || decompose.IsDirectFactor(g, representative()))
	}
	return h.fact(g.Quotient(representative()).Target(), property)
}

// fact gives a section's label or one of its properties. The dearer ones are read from the index.
func (a *ambient) fact(g group.Group, name string) string {
	switch name {
	case "subgroup", "quotient":
		return identify(a.d, g).String()
	case "cyclic":
		return yesNo(structure.IsCyclic(g))
	case "abelian":
		return yesNo(group.IsAbelian(g))
	case "solvable":
		return yesNo(group.IsSolvable(g))
	case "perfect":
		return yesNo(structure.IsPerfect(g))
	}
	return a.searcher.Column(name).Value(a.d.Shelf.Library().Position(identify(a.d, g)))
}

func narrowAmbients(p *plan, sel *search.Selection) {
	p.byDivisors(sel, "order", func(n, d int) bool {
		return !slices.ContainsFunc(p.conditions, func(c condition) bool {
			return slices.Contains(orderAttributes, c.attribute) && !c.accepts(orderValue(c.attribute, d, n/d))
		})
	})
	p.bySection(sel, "subgroup")
	p.bySection(sel, "quotient")
	for _, property := range inherited {
		if p.demands(property, false) || p.demands(ofQuotient+property, false) {
			p.without(sel, property)
		}
	}
	if p.demands("normal", false) || p.demands("central", false) {
		p.without(sel, "abelian")
	}
	if p.demands("perfect", true) && !p.allows("subgroup_order", "1") {
		p.without(sel, "solvable")
	}
	for _, c := range p.conditions {
		switch {
		case c.groups.Labels == nil:
		case c.attribute == "subgroup" && p.demands("maximal", true):
			p.searcher.Above(sel, index.MinimalSupergroups, c.groups)
		case c.attribute == "quotient" && p.demands("minimal_normal", true):
			p.searcher.Above(sel, index.MinimalExtensions, c.groups)
		}
	}
}
