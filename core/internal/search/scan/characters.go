package scan

import (
	"slices"
	"strconv"
	"sync"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/character"
	"groupscope/core/internal/character/schur"
	"groupscope/core/internal/character/sheet"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/index"
	"groupscope/core/internal/search"
)

func characterKind() *kind {
	return &kind{
		name: api.CharacterSearch, group: "group", groupOrder: "group_order", groupTitle: "Of the group",
		attributes: []attribute{
			{"dim", "Degree", index.Integer, basic, "3", ""},
			{"indicator", "Indicator", index.Integer, basic, "1, 0, -1 or R, C, S", ""},
			{"faithful", "Faithful", index.Boolean, basic, "", ""},
			{"field", "Field of values", text, column | shown, "", ""},
			{"q_character", "Rational character", text, column | shown, "", ""},
			{"cyclotomic_n", "Conductor", index.Integer, parameter | common | column, "5", ""},
			{"image_isoclass", "Image", index.Group, parameter | common | column, "A5", "image_order"},
			{"image_order", "Image's order", index.Integer, parameter | column | shown, "60", ""},
			{"kernel", "Kernel", index.Group, column, "", ""},
			{"kernel_order", "Kernel's order", index.Integer, basic, "2", ""},
			{"center", "Centre", index.Group, column, "", ""},
			{"center_order", "Centre's order", index.Integer, parameter | column, "4", ""},
			{"center_index", "Centre's index", index.Integer, parameter | column, "12", ""},
			{"schur_index", "Schur index", text, column, "", ""},
		},
		sorts:    search.Choices("group Group|dim Degree"),
		sortKeys: []string{"", "dim"},
		items:    charactersOf,
		narrow:   narrowByCharacters,
	}
}

// irreducible is a row of a character table.
type irreducible struct {
	d       *dossier.Dossier
	table   *character.Table
	indices func() *schur.Indices
	row     int
}

func charactersOf(_ *search.Searcher, d *dossier.Dossier, _ int) []item {
	table := character.New(d.Group(), d.Classes())
	indices := sync.OnceValue(func() *schur.Indices { return schur.New(table.Residues) })
	items := make([]item, len(table.Characters))
	for i := range items {
		items[i] = irreducible{d, table, indices, i}
	}
	return items
}

func (chi irreducible) label() string { return chi.table.Characters[chi.row].Label }

func (chi irreducible) value(attribute string) string {
	t := chi.table
	c := t.Characters[chi.row]
	orbit := t.Orbits[c.Orbit]
	switch attribute {
	case "dim":
		return strconv.Itoa(c.Degree)
	case "indicator":
		return strconv.Itoa(c.Indicator)
	case "faithful":
		return yesNo(orbit.KernelOrder == 1)
	case "field":
		return t.Field(chi.row)
	case "q_character":
		return orbit.Label
	case "cyclotomic_n":
		return strconv.Itoa(t.Conductor(chi.row))
	case "image_isoclass":
		return identify(chi.d, chi.d.Group().Quotient(t.Kernel(chi.row)).Target()).String()
	case "image_order":
		return strconv.Itoa(t.Residues.Order / orbit.KernelOrder)
	case "kernel":
		return identify(chi.d, t.Kernel(chi.row)).String()
	case "kernel_order":
		return strconv.Itoa(orbit.KernelOrder)
	case "center":
		return identify(chi.d, t.Center(chi.row)).String()
	case "center_order":
		return orderOf(t.Center(chi.row))
	case "center_index":
		return strconv.Itoa(t.Residues.Order / int(t.Center(chi.row).Order().Int64()))
	}
	bounds := sheet.Bounds(chi.indices().Of(orbit.Rows))
	if bounds.Lower != bounds.Upper {
		return string(bounds.Lower + "-" + bounds.Upper)
	}
	return string(bounds.Lower)
}

// narrowByCharacters uses that χ(1) divides the index of Z(χ), and that its square is at most that index.
func narrowByCharacters(p *plan, sel *search.Selection) {
	allows := func(attribute string, n int) bool { return p.allows(attribute, strconv.Itoa(n)) }
	p.byDivisors(sel, "order", func(n, kernel int) bool {
		return allows("kernel_order", kernel) && allows("image_order", n/kernel) && p.allows("faithful", yesNo(kernel == 1))
	})
	p.byDivisors(sel, "order", func(n, cosets int) bool {
		return allows("center_index", cosets) && allows("center_order", n/cosets) &&
			slices.ContainsFunc(arith.Divisors(cosets), func(degree int) bool { return degree*degree <= cosets && allows("dim", degree) })
	})
	if p.query.Get("cyclotomic_n") != "" {
		p.byDivisors(sel, "exponent", func(_, d int) bool { return allows("cyclotomic_n", d) })
	}
	p.bySection(sel, "image_isoclass")
	if !allows("dim", 1) || !allows("indicator", 0) && !allows("indicator", 1) {
		p.without(sel, "abelian")
	}
	if p.demands("faithful", true) || p.query.Get("kernel_order") == "1" {
		sel.Where(p.searcher.Column("irrC_degree"), func(least string) bool { return least != "-1" })
	}
}
