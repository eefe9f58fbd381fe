package scan

import (
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/search"
	"groupscope/core/internal/work"
)

// item is a thing inside a group that a search may find.
type item interface {
	label() string
	// value gives an attribute as the index would write it, or index.Unknown where it is not defined.
	value(attribute string) string
}

// attribute is a fact about an item.
type attribute struct {
	name, title string
	kind        index.Kind
	roles       role
	example     string
	// order, for a group, names the attribute that holds its order, which is tested before it is identified.
	order string
}

// role is a set of ways in which an attribute is offered.
type role int

const (
	parameter role = 1 << iota
	common         // comes first in the form
	column
	shown // unless hidden

	basic = parameter | common | column | shown
)

// The kinds of attribute that the index does not have. They are no parameters.
const (
	text = index.Multiset + 1 + iota
	element
)

// kind is a kind of search.
type kind struct {
	name api.SearchKind
	// The parameters for the group searched in, and for its order.
	group, groupOrder, groupTitle string
	// attributes are listed as a form shows them. Conditions are tested in the order of cost.
	attributes []attribute
	// sorts gives the values of sort_order, and sortKeys their attributes.
	sorts    []api.SearchChoice
	sortKeys []string
	items    func(s *search.Searcher, d *dossier.Dossier, order int) []item
	// narrow drops groups that cannot hold a match. It must keep every one that does.
	narrow func(p *plan, sel *search.Selection)
}

func kindOf(name api.SearchKind) *kind {
	for _, k := range []*kind{subgroupKind(), characterKind(), classKind()} {
		if k.name == name {
			return k
		}
	}
	panic(work.Errorf(api.Invalid, "kind is groups, subgroups, characters or classes, not %.40q", name))
}

// Form describes a kind of search.
func Form(of api.SearchKind) *api.SearchForm {
	k := kindOf(of)
	form := &api.SearchForm{Kind: of, Sorts: k.sorts, Parameters: []api.SearchParameter{
		{Name: k.group, Title: k.groupTitle, Example: "S4 or 24.12"}, {Name: k.groupOrder, Title: "Its order", Example: "96 or 16-64"},
	}}
	const more = "More conditions"
	for _, a := range k.attributes {
		p := api.SearchParameter{Name: a.name, Title: a.title, Example: a.example}
		if a.roles&common == 0 {
			p.Section = more
		}
		if a.kind == index.Boolean {
			p.Choices = search.YesOrNo
		}
		if a.roles&parameter != 0 {
			form.Parameters = append(form.Parameters, p)
		}
		if c := (api.SearchColumn{Name: a.name, Title: a.title, Default: a.roles&shown != 0, Type: search.ColumnType(a.kind)}); a.roles&column != 0 {
			if a.kind == element {
				c.Type = "element"
			}
			form.Columns = append(form.Columns, c)
		}
	}
	form.Parameters = append(form.Parameters, api.SearchParameter{Name: "labels", Title: "Labels", Section: more, Example: "with the group's in front"})
	return form
}

func yesNo(holds bool) string {
	if holds {
		return "yes"
	}
	return "no"
}

func orderOf(g group.Group) string { return strconv.FormatInt(g.Order().Int64(), 10) }

// identify labels a section of a catalogue group, which the catalogue always has.
func identify(d *dossier.Dossier, g group.Group) library.Label {
	label, _ := d.Shelf.Identifier().Identify(dense.Of(g))
	return label
}
