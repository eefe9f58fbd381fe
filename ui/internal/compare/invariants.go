package compare

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// invariant is a row of the table. Its value is "" while unknown; two known values are equal exactly when their
// markup is.
type invariant struct {
	title string
	of    func(input string) vugu.HTML
}

// from returns an invariant that is read off one op's result.
func from[R any](title string, request func(input string) api.Request[R], show func(*R) vugu.HTML) invariant {
	return invariant{title, func(input string) vugu.HTML {
		if result := kit.Ask(request(input)).Result; result != nil {
			return show(result)
		}
		return ""
	}}
}

func summary(g string) api.Request[api.Summary]       { return api.SummaryRequest{Group: g} }
func structure(g string) api.Request[api.Structure]   { return api.StructureRequest{Group: g} }
func statistics(g string) api.Request[api.Statistics] { return api.StatisticsRequest{Group: g} }
func counts(g string) api.Request[api.SubgroupCounts] { return api.SubgroupCountsRequest{Group: g} }
func auts(g string) api.Request[api.Automorphisms]    { return api.AutomorphismsRequest{Group: g} }

var invariants = []invariant{
	from("Order", summary, func(s *api.Summary) vugu.HTML { return kit.Number(s.Order) }),
	from("Exponent", summary, func(s *api.Summary) vugu.HTML { return kit.Number(s.Exponent) }),
	from("Abelian", summary, func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Abelian) }),
	from("Nilpotent", summary, func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Nilpotent) }),
	from("Solvable", summary, func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Solvable) }),
	from("Abelianization", summary, func(s *api.Summary) vugu.HTML { return kit.Cyclics(s.InvariantFactors) }),
	from("Order of the centre", structure, func(s *api.Structure) vugu.HTML { return kit.Number(s.Center.Order) }),
	from("Conjugacy classes", statistics, func(s *api.Statistics) vugu.HTML { return kit.Number(s.Total.Classes) }),
	from("Elements of order 2", statistics, involutions),
	from("Subgroups", counts, func(s *api.SubgroupCounts) vugu.HTML { return kit.Number(s.Subgroups) }),
	from("Normal subgroups", counts, func(s *api.SubgroupCounts) vugu.HTML { return kit.Number(s.Normal) }),
	from("Automorphisms", auts, func(a *api.Automorphisms) vugu.HTML { return kit.Number(a.Order) }),
}

func involutions(s *api.Statistics) vugu.HTML {
	for _, counts := range s.Orders {
		if counts.Order == "2" {
			return kit.Number(counts.Elements)
		}
	}
	if s.Note != "" { // the row may have been left out
		return ""
	}
	return kit.Number("0")
}

// table sets the groups' invariants side by side, and leaves out those that are not known for both.
func (c *Page) table() vugu.HTML {
	grid := [][]vugu.HTML{{"Invariant", c.sides[0].heading(), c.sides[1].heading(), `<span class="visually-hidden">Verdict</span>`}}
	for _, row := range invariants {
		first, second := row.of(c.sides[0].input), row.of(c.sides[1].input)
		if first == "" || second == "" {
			continue
		}
		var mark vugu.HTML
		if first != second {
			mark = `<b class="differs">differs</b>`
		}
		grid = append(grid, []vugu.HTML{kit.Text(row.title), first, second, mark})
	}
	return kit.Table(grid)
}

func (s *side) heading() vugu.HTML {
	identity := kit.Ask(api.IdentifyRequest{Group: s.input}).Result
	if identity == nil {
		return kit.Text(s.title)
	}
	ref := api.GroupRef{Name: identity.Name, Order: identity.Order, Input: s.input}
	if identity.Label == nil {
		return kit.Group(ref)
	}
	return kit.Group(ref) + " " + kit.Text(*identity.Label)
}
