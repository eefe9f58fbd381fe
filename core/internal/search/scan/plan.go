package scan

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/search"
	"groupscope/core/internal/search/query"
)

// condition is a test of one attribute.
type condition struct {
	attribute string
	accepts   func(value string) bool
	groups    query.Groups // for an attribute that is a group
}

// plan is a query, read for one kind of search.
type plan struct {
	searcher   *search.Searcher
	kind       *kind
	query      query.Query
	within     []query.Groups
	conditions []condition
	sortKey    string
	columns    []api.SearchColumn
	notes      []string
}

// fullLabel is the attribute of the parameter labels.
const fullLabel = "labels"

func newPlan(s *search.Searcher, k *kind, q query.Query) *plan {
	p, form := &plan{searcher: s, kind: k, query: q, columns: []api.SearchColumn{}}, Form(k.name)
	var names, sorts []string
	for _, parameter := range form.Parameters {
		names = append(names, parameter.Name)
	}
	var byKind [index.Group + 2][]condition // numbers are the cheapest to test, and labels the dearest
	for _, pair := range q.Conditions(k.name, names) {
		switch pair.Key {
		case k.group:
			p.within = append(p.within, q.Groups(pair, s.Shelf))
		case k.groupOrder:
			p.within = append(p.within, query.Groups{Orders: pair.Integers()})
		case fullLabel:
			byKind[index.Group+1] = append(byKind[index.Group+1], p.labelled(pair))
		default:
			a := k.attributes[slices.IndexFunc(k.attributes, func(a attribute) bool { return a.name == pair.Key })]
			if c, set := p.condition(a, pair); set {
				if byKind[a.kind] = append(byKind[a.kind], c); a.kind == index.Group && pair.Value != query.Unknown {
					byKind[index.Integer] = append(byKind[index.Integer], condition{attribute: a.order, accepts: func(value string) bool {
						order, _ := strconv.Atoi(value)
						return c.groups.HasOrder(order)
					}})
				}
			}
		}
	}
	p.conditions = slices.Concat(byKind[:]...)
	for _, sort := range k.sorts {
		sorts = append(sorts, sort.Value)
	}
	if key := q.Get("sort_order"); key != "" {
		p.sortKey = k.sortKeys[q.OneOf(query.Pair{Key: "sort_order", Value: key}, sorts)]
	}
	var places []int
	places, p.notes = q.Shown(form.Columns)
	for _, place := range places {
		p.columns = append(p.columns, form.Columns[place])
	}
	for _, groups := range p.within {
		p.notes = append(p.notes, search.Outside(groups)...)
	}
	return p
}

func (p *plan) condition(a attribute, pair query.Pair) (c condition, set bool) {
	c.attribute = a.name
	var accepts func(string) bool
	switch {
	case pair.Value == query.Unknown:
		c.accepts = func(value string) bool { return value == index.Unknown }
		return c, true
	case a.kind == index.Group:
		c.groups = p.query.Groups(pair, p.searcher.Shelf)
		accepts = c.groups.Has
	case a.kind == index.Boolean:
		wanted := pair.Boolean()
		if wanted == "" {
			return c, false
		}
		accepts = func(value string) bool { return value == wanted }
	default:
		if a.name == "indicator" {
			pair.Value = strings.NewReplacer("R", "1", "C", "0", "S", "-1").Replace(pair.Value)
		}
		accepts = pair.Integers().Has
	}
	c.accepts = func(value string) bool { return value != index.Unknown && accepts(value) }
	return c, true
}

// labelled reads labels such as 24.12.6.a1.a1, whose first two parts are the group's.
func (p *plan) labelled(pair query.Pair) condition {
	labels := strings.Split(strings.ReplaceAll(pair.Value, " ", ""), ",")
	groups := make([]string, len(labels))
	for i, label := range labels {
		parts := strings.Split(label, ".")
		groups[i] = strings.Join(parts[:min(2, len(parts))], ".")
	}
	p.within = append(p.within, p.query.Groups(query.Pair{Key: pair.Key, Value: strings.Join(groups, ",")}, p.searcher.Shelf))
	return condition{attribute: fullLabel, accepts: func(value string) bool { return slices.Contains(labels, value) }}
}

func (p *plan) accepts(it item, in library.Label) bool {
	for _, c := range p.conditions {
		if c.attribute == fullLabel && !c.accepts(in.String()+"."+it.label()) || c.attribute != fullLabel && !c.accepts(it.value(c.attribute)) {
			return false
		}
	}
	return true
}

func (p *plan) cells(it item) []api.SearchCell {
	cells := make([]api.SearchCell, len(p.columns))
	for i, c := range p.columns {
		if cells[i].Value = it.value(c.Name); c.Type == "group" {
			cells[i] = p.searcher.GroupCell(cells[i].Value)
		}
	}
	return cells
}

// candidates returns the positions of the groups to open, in turn.
func (p *plan) candidates(seed uint32) []int32 {
	sel := p.searcher.All()
	for _, groups := range p.within {
		p.searcher.Among(sel, groups)
	}
	p.kind.narrow(p, sel)
	if p.query.IsReversed() {
		slices.Reverse(sel.Positions)
	}
	if p.query.IsRandom() {
		for i := range sel.Positions {
			j := search.Draw(seed, i, i+1)
			sel.Positions[i], sel.Positions[j] = sel.Positions[j], sel.Positions[i]
		}
	}
	return sel.Positions
}

// allows reports whether every condition on an attribute accepts a value.
func (p *plan) allows(attribute, value string) bool {
	return !slices.ContainsFunc(p.conditions, func(c condition) bool { return c.attribute == attribute && !c.accepts(value) })
}

// demands reports whether the conditions leave a truth value only one way.
func (p *plan) demands(attribute string, holds bool) bool {
	return p.allows(attribute, yesNo(holds)) && !p.allows(attribute, yesNo(!holds))
}

// byDivisors keeps the groups whose value n in a column has a divisor d that fits. A column is not loaded for nothing.
func (p *plan) byDivisors(sel *search.Selection, field string, fits func(n, d int) bool) {
	if len(p.conditions) == 0 || len(sel.Positions) == 0 {
		return
	}
	c := p.searcher.Column(field)
	selected := map[string]bool{}
	last := int32(-1)
	for _, position := range sel.Positions {
		if code := c.Codes[position]; code != last {
			selected[c.Values[code]], last = true, code
		}
	}
	sel.Where(c, func(value string) bool {
		n, _ := strconv.Atoi(value)
		return selected[value] && slices.ContainsFunc(arith.Divisors(n), func(d int) bool { return fits(n, d) })
	})
}

// without keeps the groups that lack a property.
func (p *plan) without(sel *search.Selection, property string) {
	sel.Where(p.searcher.Column(property), func(value string) bool { return value == "no" })
}

// bySection keeps the groups that can have, as a subgroup or a quotient, one that each condition on an attribute names:
// a section's exponent divides the group's, and it inherits some properties.
func (p *plan) bySection(sel *search.Selection, attribute string) {
	for _, c := range p.conditions {
		if c.attribute != attribute || c.groups.Labels == nil || c.groups.Orders != nil {
			continue
		}
		values := func(field string) (values []string) {
			for _, label := range c.groups.Labels {
				values = append(values, p.searcher.Column(field).Value(p.searcher.Shelf.Library().Position(label)))
			}
			return values
		}
		exponents := values("exponent")
		p.byDivisors(sel, "exponent", func(_, d int) bool {
			return slices.Contains(exponents, strconv.Itoa(d)) || slices.Contains(exponents, index.Unknown)
		})
		for _, property := range inherited {
			if !slices.ContainsFunc(values(property), func(value string) bool { return value != "no" }) {
				p.without(sel, property)
			}
		}
	}
}

// inherited lists properties that pass to subgroups and quotients.
var inherited = []string{"cyclic", "abelian", "nilpotent", "supersolvable", "metabelian", "solvable"}
