package grouppage

import (
	"slices"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// The overview's rows and the side box's facts.
func init() {
	always := func(*api.Summary) bool { return true }
	addFromSummary(&kit.Rows, "order", "Order", 100, always, func(s *api.Summary) vugu.HTML {
		return kit.Factored(s.Order, s.OrderFactors)
	})
	addFromSummary(&kit.Rows, "exponent", "Exponent", 150, always, func(s *api.Summary) vugu.HTML {
		return kit.Factored(s.Exponent, s.ExponentFactors)
	})
	addFromSummary(&kit.Rows, "composition-factors", "Composition factors", 200, always, compositionFactors)
	addFromSummary(&kit.Rows, "abelianization", "Abelianization", 250, func(s *api.Summary) bool { return !s.Abelian }, abelianization)
	addFromSummary(&kit.Rows, "decomposition", "Cyclic decomposition", 250, func(s *api.Summary) bool { return s.Abelian }, abelianization)
	addFromSummary(&kit.Rows, "nilpotency-class", "Nilpotency class", 300,
		func(s *api.Summary) bool { return s.NilpotencyClass != nil },
		func(s *api.Summary) vugu.HTML { return kit.Number(api.NewInt(*s.NilpotencyClass)) })
	addFromSummary(&kit.Rows, "derived-length", "Derived length", 350,
		func(s *api.Summary) bool { return s.DerivedLength != nil },
		func(s *api.Summary) vugu.HTML { return kit.Number(api.NewInt(*s.DerivedLength)) })
	kit.Rows.Add(kit.Part{ID: "aut", Title: "Automorphism group", Place: 400, New: func() vugu.Builder {
		return kit.Fact(automorphisms, automorphismSummary)
	}})

	addFromSummary(&kit.SideFacts, "simple", "Simple", 100, func(s *api.Summary) bool { return s.Simple },
		func(*api.Summary) vugu.HTML { return kit.YesNo(true) })
	addFromSummary(&kit.SideFacts, "abelian", "Abelian", 110, always,
		func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Abelian) })
	open := func(s *api.Summary) bool { return !s.Abelian && !s.Simple }
	addFromSummary(&kit.SideFacts, "nilpotent", "Nilpotent", 120, open,
		func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Nilpotent) })
	addFromSummary(&kit.SideFacts, "solvable", "Solvable", 130, open,
		func(s *api.Summary) vugu.HTML { return kit.YesNo(s.Solvable) })
	addSideNumber("center", "Order of the centre", 200, structure, func(s *api.Structure) api.Int { return s.Center.Order })
	addSideNumber("classes", "Conjugacy classes", 250, statistics, func(s *api.Statistics) api.Int { return s.Total.Classes })
	addSideNumber("subgroups", "Subgroups", 300, subgroupCounts, func(s *api.SubgroupCounts) api.Int { return s.Subgroups })
	addSideNumber("aut", "Automorphisms", 350, automorphisms, func(a *api.Automorphisms) api.Int { return a.Order })
	addSideNumber("out", "Outer automorphisms", 360, automorphisms, func(a *api.Automorphisms) api.Int { return a.OuterOrder })
}

func subgroupCounts() *kit.Answer[api.SubgroupCounts] {
	if kit.SubgroupsAwaitRequest() {
		return nil
	}
	return kit.Ask(api.SubgroupCountsRequest{Group: kit.Input()})
}

func addFromSummary(area *kit.Area, id, title string, place int, when func(*api.Summary) bool, show func(*api.Summary) vugu.HTML) {
	area.Add(kit.Part{
		ID: id, Title: title, Place: place,
		When: func() bool { return when(summary().Result) },
		New:  func() vugu.Builder { return kit.Markup(func() vugu.HTML { return show(summary().Result) }) },
	})
}

// addSideNumber adds a number to the side box, which is too narrow for a reason: a section gives that.
func addSideNumber[R any](id, title string, place int, ask func() *kit.Answer[R], number func(*R) api.Int) {
	kit.SideFacts.Add(kit.Part{
		ID: id, Title: title, Place: place,
		When: func() bool { return ask() != nil && ask().Error == nil },
		New: func() vugu.Builder {
			return kit.Fact(ask, func(result *R) vugu.HTML { return kit.Approximate(number(result)) })
		},
	})
}

func compositionFactors(s *api.Summary) vugu.HTML {
	if len(s.SimpleFactors) == 0 {
		return "none"
	}
	return kit.Join(s.SimpleFactors, ", ", func(f api.SimpleFactor) vugu.HTML {
		if f.Multiplicity == 1 {
			return kit.Group(f.Group)
		}
		return kit.Group(f.Group) + `&nbsp;<span class="muted">(` + kit.Text(strconv.Itoa(f.Multiplicity)) + "&nbsp;times)</span>"
	})
}

// abelianization gives G/G′ by its invariant factors and, if that is different, by prime powers.
func abelianization(s *api.Summary) vugu.HTML {
	if slices.Equal(s.InvariantFactors, s.Abelianization) {
		return kit.Cyclics(s.InvariantFactors)
	}
	return kit.Cyclics(s.InvariantFactors) + kit.Math(" ≅ ") + kit.Cyclics(s.Abelianization)
}

func automorphismSummary(a *api.Automorphisms) vugu.HTML {
	var aut api.GroupRef
	if named := automorphismGroup().Result; named != nil {
		aut = named.Aut
	}
	return withOrder(aut, kit.Factored(a.Order, a.OrderFactors))
}
