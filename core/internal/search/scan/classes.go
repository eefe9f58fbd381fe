package scan

import (
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/index"
	"groupscope/core/internal/search"
)

func classKind() *kind {
	return &kind{
		name: api.ClassSearch, group: "group", groupOrder: "group_order", groupTitle: "In the group",
		attributes: []attribute{
			{"order", "Elements' order", index.Integer, basic, "4", ""},
			{"size", "Size", index.Integer, basic, "6 or 10-", ""},
			{"centralizer", "Centralizer", index.Group, column | shown, "", ""},
			{"powers", "Prime powers", text, column | shown, "", ""},
			{"representative", "Representative", element, column | shown, "", ""},
		},
		sorts:    search.Choices("group Group|order Elements' order|size Size"),
		sortKeys: []string{"", "order", "size"},
		items:    classesOf,
		narrow:   narrowByClasses,
	}
}

// class is a conjugacy class of elements.
type class struct {
	d      *dossier.Dossier
	number int
}

func classesOf(_ *search.Searcher, d *dossier.Dossier, _ int) (items []item) {
	for _, number := range d.Classes().Sorted {
		items = append(items, class{d, number})
	}
	return items
}

func (c class) label() string { return c.d.Classes().Labels[c.number] }

func (c class) value(attribute string) string {
	all := c.d.Classes()
	switch attribute {
	case "order":
		return strconv.Itoa(all.ElementOrder(c.number))
	case "size":
		return all.Size(c.number).String()
	case "centralizer":
		return identify(c.d, c.d.Group().Centralizer(all.Representative(c.number))).String()
	case "representative":
		return c.d.Format(all.Representative(c.number))
	}
	var powers []string
	for _, p := range group.Primes(c.d.Group()) {
		powers = append(powers, strconv.Itoa(p)+": "+all.Labels[all.Power(c.number, p)])
	}
	return strings.Join(powers, ", ")
}

// narrowByClasses uses that an element's order divides the exponent, and that the size of its class divides the order.
func narrowByClasses(p *plan, sel *search.Selection) {
	p.byDivisors(sel, "order", func(n, size int) bool { return (size < n || n == 1) && p.allows("size", strconv.Itoa(size)) })
	if p.query.Get("order") != "" {
		p.byDivisors(sel, "exponent", func(_, d int) bool { return p.allows("order", strconv.Itoa(d)) })
	}
	if !p.allows("size", "1") {
		p.without(sel, "abelian")
	}
}
