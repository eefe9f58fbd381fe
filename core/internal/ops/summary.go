package ops

import (
	"cmp"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
)

func init() { register(summary) }

func summary(shelf *dossier.Shelf, q api.SummaryRequest) *api.Summary {
	d := shelf.Open(q.Group)
	g, chief := d.Group(), d.ChiefFactors()
	exponent, abelianization := structure.Exponent(g), abelian.Abelianization(g)
	derived, central := d.Series(dossier.Derived), d.Series(dossier.LowerCentral)
	s := &api.Summary{
		Order: api.NewBigInt(g.Order()), OrderFactors: primePowers(arith.FactorSmooth(g.Order())),
		Exponent: api.NewBigInt(exponent), ExponentFactors: primePowers(arith.FactorSmooth(exponent)),
		Abelian: group.IsAbelian(g), Cyclic: structure.IsCyclic(g),
		Nilpotent: group.IsTrivial(central[len(central)-1]), Supersolvable: structure.IsSupersolvable(chief),
		Solvable: group.IsTrivial(derived[len(derived)-1]), Perfect: len(derived) == 1,
		Simple: len(chief) == 1, Metabelian: structure.IsMetabelian(g),
		AGroup: structure.IsAGroup(g), ZGroup: structure.IsZGroup(g),
		Abelianization: cyclicOrders(abelianization.PrimePowers()), InvariantFactors: cyclicOrders(abelianization.InvariantFactors()),
		SimpleFactors: simpleFactors(d, chief), CompositionFactors: []api.Int{},
	}
	s.NilpotencyClass, s.DerivedLength = numberIf(len(central)-1, s.Nilpotent), numberIf(len(derived)-1, s.Solvable)
	for _, factor := range s.SimpleFactors {
		s.CompositionFactors = append(s.CompositionFactors, slices.Repeat([]api.Int{factor.Group.Order}, factor.Multiplicity)...)
	}
	return s
}

func simpleFactors(d *dossier.Dossier, chief []structure.ChiefFactor) []api.SimpleFactor {
	factors := []api.SimpleFactor{}
	for _, factor := range chief {
		ref := primeCyclicRef(factor.Prime)
		if factor.Simple != nil {
			ref = d.RefOf(factor.Simple)
		}
		i := slices.IndexFunc(factors, func(f api.SimpleFactor) bool { return f.Group.Name == ref.Name })
		if i < 0 {
			i, factors = len(factors), append(factors, api.SimpleFactor{Group: ref})
		}
		factors[i].Multiplicity += factor.Copies
	}
	sorting.Stable(factors, func(a, b api.SimpleFactor) int { return compareInts(a.Group.Order, b.Group.Order) })
	return factors
}

func primeCyclicRef(p int) api.GroupRef {
	order := api.NewInt(p)
	ref := api.GroupRef{Name: "C" + string(order), Order: order, Input: "C" + string(order)}
	if library.Covers(p) {
		ref.Label = library.Label{Order: p, Number: 1}.String()
		ref.Input = ref.Label
	}
	return ref
}

// compareInts compares natural numbers.
func compareInts(a, b api.Int) int {
	return cmp.Or(len(a)-len(b), strings.Compare(string(a), string(b)))
}
