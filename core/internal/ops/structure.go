package ops

import (
	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/sorting"
)

func init() {
	register(specialSubgroups)
	register(maximalSubgroups)
}

func specialSubgroups(shelf *dossier.Shelf, q api.StructureRequest) *api.Structure {
	d := shelf.Open(q.Group)
	g := d.Group()
	type named struct {
		subgroup group.Group
		special  api.Special
	}
	var seen []named // Most subgroups play several roles, and naming one is the dear part.
	special := func(role string) api.Special {
		h := d.Role(role)
		for _, known := range seen {
			if group.Equal(known.subgroup, h) {
				known.special.Role = role
				return known.special
			}
		}
		s := api.Special{Role: role, Order: api.NewBigInt(h.Order()), Group: d.RefOf(h)}
		if group.IsNormal(g, h) {
			quotient := d.QuotientRefOf(h)
			s.Quotient = &quotient
		}
		seen = append(seen, named{h, s})
		return s
	}
	s := &api.Structure{
		Center: special("center"), Commutator: special("commutator"), Frattini: special("frattini"),
		Fitting: special("fitting"), Radical: special("radical"), Socle: special("socle"), Sylow: []api.Sylow{},
		DerivedSeries:      subgroupOrders(d.Series(dossier.Derived)),
		LowerCentralSeries: subgroupOrders(d.Series(dossier.LowerCentral)),
		UpperCentralSeries: subgroupOrders(d.Series(dossier.UpperCentral)),
	}
	for i, p := range group.Primes(g) {
		s.Sylow = append(s.Sylow, api.Sylow{
			Special: special(dossier.NumberedRole("sylow", p)), Prime: api.NewInt(p), Count: countConjugates(g, d.Sylows()[i]),
		})
	}
	for _, kind := range dossier.SeriesKinds {
		series := api.Series{Kind: kind}
		for i := range d.Series(kind) {
			series.Terms = append(series.Terms, special(dossier.NumberedRole(kind, i)))
		}
		s.Series = append(s.Series, series)
	}
	return s
}

func subgroupOrders(subgroups []group.Group) []api.Int {
	orders := make([]api.Int, len(subgroups))
	for i, h := range subgroups {
		orders[i] = api.NewBigInt(h.Order())
	}
	return orders
}

func countConjugates(g, h group.Group) api.Int {
	if group.IsNormal(g, h) {
		return "1"
	}
	return api.NewBigInt(group.Index(g, g.Normalizer(h)))
}

func maximalSubgroups(shelf *dossier.Shelf, q api.MaximalSubgroupsRequest) *api.MaximalSubgroups {
	d := shelf.Open(q.Group)
	result := &api.MaximalSubgroups{Classes: []api.MaximalClass{}}
	for _, m := range d.Group().MaximalSubgroups() {
		class := api.MaximalClass{Order: api.NewBigInt(m.Order()), Count: "1", Group: refOnFewPoints(d, m)}
		if !group.IsNormal(d.Group(), m) {
			class.Count = api.NewBigInt(group.Index(d.Group(), m))
		}
		result.Classes = append(result.Classes, class)
	}
	sorting.Stable(result.Classes, func(a, b api.MaximalClass) int { return compareInts(b.Order, a.Order) })
	return result
}

// refOnFewPoints names a proper subgroup of a permutation group by a copy of smaller degree, which is much quicker.
func refOnFewPoints(d *dossier.Dossier, h group.Group) api.GroupRef {
	if p, isPerm := h.(*perm.Group); isPerm && edition.Whole {
		h = p.Shrunk().Target()
	}
	return d.Shelf.Ref(h)
}
