package grouppage

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "special", Title: "Special subgroups", Place: 300, New: func() vugu.Builder { return &Special{} }})
	kit.Sections.Add(kit.Part{ID: "series", Title: "Series", Place: 350, New: func() vugu.Builder { return &Series{} }})
}

func structure() *kit.Answer[api.Structure] { return kit.Ask(api.StructureRequest{Group: kit.Input()}) }

// Special is the section of the characteristic subgroups that every group has, and of the Sylow subgroups.
type Special struct{ answer *kit.Answer[api.Structure] }

// Compute runs before each build.
func (c *Special) Compute() { c.answer = structure() }

type specialRow struct {
	api.Special
	title vugu.HTML
}

func (c *Special) rows() []specialRow {
	s := c.answer.Result
	return []specialRow{
		{s.Center, "Centre"},
		{s.Commutator, "Commutator"},
		{s.Frattini, "Frattini"},
		{s.Fitting, "Fitting"},
		{s.Radical, "Radical"},
		{s.Socle, "Socle"},
	}
}

func quotient(s api.Special) vugu.HTML {
	if s.Quotient == nil {
		return ""
	}
	return kit.Group(*s.Quotient)
}

// Selection is a line on what can be done with the selected subgroup.
type Selection struct{}

// Series is the section of the derived, chief and central series.
type Series struct{ answer *kit.Answer[api.Structure] }

// Compute runs before each build.
func (c *Series) Compute() { c.answer = structure() }

// seriesStyle says how a kind of series is written.
type seriesStyle struct {
	title    string
	relation string // between a term and the next
	symbol   func(place int) vugu.HTML
}

var seriesStyles = map[string]seriesStyle{
	"derived":       {"Derived", "▷", derivedSymbol},
	"chief":         {"Chief", "▷", func(place int) vugu.HTML { return subscripted("<i>N</i>", place) }},
	"lower_central": {"Lower central", "▷", func(place int) vugu.HTML { return subscripted("<i>γ</i>", place+1) }},
	"upper_central": {"Upper central", "◁", func(place int) vugu.HTML { return subscripted("<i>Z</i>", place) }},
}

func subscripted(letter vugu.HTML, n int) vugu.HTML {
	return letter + "<sub>" + kit.Text(strconv.Itoa(n)) + "</sub>"
}

func derivedSymbol(place int) vugu.HTML {
	if primes := []vugu.HTML{"", "′", "″"}; place < len(primes) {
		return "<i>G</i>" + primes[place]
	}
	return "<i>G</i><sup>(" + kit.Text(strconv.Itoa(place)) + ")</sup>"
}

// shownTerms is how many terms of a long series are shown until the reader asks for all.
const shownTerms = 12

func shortened(series api.Series) bool {
	return len(series.Terms) > shownTerms+2 && kit.Param("terms") == ""
}

// term is a term of a series as it is written, after its relation to the term before.
type term struct {
	api.Special
	relation string
	symbol   vugu.HTML
}

// terms takes each term's place from its role, since a very long series comes with a gap.
func terms(series api.Series) []term {
	shown, style := series.Terms, seriesStyles[series.Kind]
	if shortened(series) {
		shown = shown[:shownTerms]
	}
	written := make([]term, len(shown))
	for i, subgroup := range shown {
		place, _ := strconv.Atoi(strings.TrimPrefix(subgroup.Role, series.Kind+"-"))
		written[i] = term{subgroup, style.relation, kit.Math(style.symbol(place))}
		if place > i {
			written[i].relation += " … " + style.relation
		}
	}
	return written
}
