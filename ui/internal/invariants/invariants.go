// Package invariants shows the group page's invariants, homology and constructions.
package invariants

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "invariants", Title: "Invariants", Place: 750, New: func() vugu.Builder { return &Invariants{} }})
	addSideNumber("rank", "Rank", 400, func(r *api.Invariants) *api.Int { return asInt(r.Rank) })
	addSideNumber("permutation-degree", "Permutation degree", 410, func(r *api.Invariants) *api.Int { return r.PermutationDegree })
}

func ask() *kit.Answer[api.Invariants] { return kit.Ask(api.InvariantsRequest{Group: kit.Input()}) }

// addSideNumber adds a number to the side box, once it is known.
func addSideNumber(id, title string, place int, number func(*api.Invariants) *api.Int) {
	kit.SideFacts.Add(kit.Part{
		ID: id, Title: title, Place: place,
		When: func() bool { return ask().Result != nil && number(ask().Result) != nil },
		New: func() vugu.Builder {
			return kit.Fact(ask, func(r *api.Invariants) vugu.HTML { return kit.Approximate(*number(r)) })
		},
	})
}

func asInt(n *int) *api.Int {
	if n == nil {
		return nil
	}
	return new(api.NewInt(*n))
}

// Invariants is the section on generation, degrees and homology.
type Invariants struct{ answer *kit.Answer[api.Invariants] }

// Compute runs before each build.
func (c *Invariants) Compute() { c.answer = ask() }

// row is one invariant, with a few words on what it measures.
type row struct {
	key, title     string
	value, meaning vugu.HTML
}

func (c *Invariants) number(key, title string, n *api.Int, meaning vugu.HTML) row {
	if n == nil {
		return row{key: key, title: title, value: notComputed(c.answer.Result.NotComputed, key)}
	}
	return row{key, title, kit.Number(*n), meaning}
}

func notComputed(omissions api.Omissions, key string) vugu.HTML {
	return `<span class="muted">Not computed, because ` + kit.Text(omissions.Reason(key)) + ".</span>"
}

func (c *Invariants) sizes() []row {
	r := c.answer.Result
	return []row{
		c.number("rank", "Rank", asInt(r.Rank), "the fewest elements that generate the group"),
		c.number("eulerian_function", "Generating tuples", r.Eulerian, "of that length, up to automorphism (the Eulerian function)"),
		c.number("permutation_degree", "Permutation degree", r.PermutationDegree, "the fewest points on which it acts faithfully"),
		c.number("transitive_degree", "Transitive degree", r.TransitiveDegree, "the same for a transitive action"),
	}
}

func (c *Invariants) homology() []row {
	r := c.answer.Result
	multiplier := row{key: "schur_multiplier", title: "Schur multiplier", value: notComputed(r.NotComputed, "schur_multiplier")}
	if r.SchurGroup != nil {
		multiplier.value, multiplier.meaning = bothForms(*r.SchurGroup), homologyGroup("2")
	}
	length := c.number("commutator_length", "Commutator length", asInt(r.CommutatorLength),
		"each element of "+kit.Math("<i>G</i>′")+" is a product of this many commutators")
	if summary := kit.Ask(api.SummaryRequest{Group: kit.Input()}).Result; summary != nil && summary.Abelian {
		length.meaning = "the identity is the only commutator (LMFDB counts this as 0)"
	}
	return []row{{"abelianization", "Abelianization", bothForms(r.Abelianization), homologyGroup("1")}, multiplier, length}
}

func homologyGroup(degree vugu.HTML) vugu.HTML {
	return kit.Math("<i>H</i><sub>" + degree + "</sub>(<i>G</i>, ℤ)")
}

// bothForms names an abelian group by its invariant factors and, if that is different, by prime powers.
func bothForms(a api.AbelianGroup) vugu.HTML {
	if a.Name == a.Primary {
		return kit.Group(a.GroupRef)
	}
	return kit.Group(a.GroupRef) + kit.Math(" ≅ ") + kit.Name(a.Primary)
}
