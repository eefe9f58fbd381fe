package ops

import (
	"fmt"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// This file and the others named abelian*.go answer ops by formula for the groups that largeAbelian accepts.

func init() {
	registerFormula(abelianSummary)
	registerFormula(abelianStatistics)
	registerFormula(abelianStructure)
	registerFormula(refuseAbelianClasses)
}

const (
	// maxReplyBits bounds the length of all the integers in a list together, unless it has only two rows.
	maxReplyBits = 1 << 22
	// maxOrderRows is the most element orders that statistics list.
	maxOrderRows = 500
	// maxChiefTerms is the most terms of a chief series that are listed before the last.
	maxChiefTerms = 30
)

var (
	largeAbelianMemo dossier.Memo[bool]
	typeRefMemo      dossier.Memo[map[string]api.GroupRef]
)

// largeAbelian returns the type of an abelian group that is too large for a table or has too many subgroups to list.
func largeAbelian(d *dossier.Dossier) (abelian.Type, bool) {
	t, isAbelian := d.Abelian()
	return t, isAbelian && largeAbelianMemo.Get(d, func() bool {
		return t.Order().Cmp(big.NewInt(dense.MaxOrder)) > 0 || t.HasMoreSubgroupsThan(maxListed)
	})
}

// typeRef names an abelian group that belongs to a dossier's page.
func typeRef(d *dossier.Dossier, t abelian.Type) api.GroupRef {
	refs, spec := typeRefMemo.Get(d, func() map[string]api.GroupRef { return map[string]api.GroupRef{} }), t.Spec()
	ref, known := refs[spec]
	if known {
		return ref
	}
	if order := t.Order(); dossier.IsIdentifiable(order) && isOwnType(d, t) {
		ref = d.Ref() // It may have a label beyond the catalogue.
	} else if order.IsInt64() && library.Covers(int(order.Int64())) {
		ref = d.Shelf.Ref(t.Table(d.Shelf.Meter()))
	} else {
		ref = api.GroupRef{Name: t.Name(), Order: api.NewBigInt(order), Input: spec}
	}
	refs[spec] = ref
	return ref
}

func isOwnType(d *dossier.Dossier, t abelian.Type) bool {
	own, isAbelian := d.Abelian()
	return isAbelian && own.Spec() == t.Spec()
}

// rowsThatFit returns how many of a number of rows to list, if each holds integers as long as the group's order.
func rowsThatFit(t abelian.Type, rows int) int {
	return min(rows, max(2, maxReplyBits/t.Order().BitLen()))
}

func abelianSummary(shelf *dossier.Shelf, q api.SummaryRequest) *api.Summary {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	order := t.OrderFactors()
	checkListed(order.Omega(), "composition factors")
	s := &api.Summary{
		Order: typeRef(d, t).Order, OrderFactors: primePowers(order),
		Exponent: api.NewBigInt(t.Exponent()), ExponentFactors: primePowers(t.ExponentFactors()),
		Abelian: true, Cyclic: t.Rank() == 1, Nilpotent: true, Supersolvable: true, Solvable: true, Simple: order.Omega() == 1,
		Metabelian: true, AGroup: true, ZGroup: t.Rank() == 1, NilpotencyClass: new(1), DerivedLength: new(1),
		Abelianization: cyclicOrders(t.PrimePowers()), InvariantFactors: cyclicOrders(t.InvariantFactors()),
	}
	for _, factor := range order {
		ref := primeCyclicRef(factor.Prime)
		s.SimpleFactors = append(s.SimpleFactors, api.SimpleFactor{Group: ref, Multiplicity: factor.Exponent})
		s.CompositionFactors = append(s.CompositionFactors, slices.Repeat([]api.Int{ref.Order}, factor.Exponent)...)
	}
	return s
}

func abelianStatistics(shelf *dossier.Shelf, q api.StatisticsRequest) *api.Statistics {
	t, isLarge := largeAbelian(shelf.Open(q.Group))
	if !isLarge {
		return nil
	}
	counts := func(c abelian.Census) api.OrderCounts {
		elements := api.NewBigInt(c.Elements)
		return api.OrderCounts{Elements: elements, Classes: elements, Divisions: api.NewBigInt(c.Divisions), Autjugacy: api.NewBigInt(c.Orbits)}
	}
	rows, total := t.ElementsByOrder(rowsThatFit(t, maxOrderRows))
	s := &api.Statistics{Total: counts(total)}
	for _, c := range rows {
		row := counts(c)
		row.Order = api.NewBigInt(c.Order)
		s.Orders = append(s.Orders, row)
	}
	if total.Order.Cmp(big.NewInt(int64(len(rows)))) > 0 {
		s.Note = fmt.Sprintf("Only the first %d of %v element orders are listed; the total counts them all.", len(rows), total.Order)
	}
	return s
}

// refuseAbelianClasses saves building a group whose classes could not be listed.
func refuseAbelianClasses(shelf *dossier.Shelf, q api.ClassesRequest) *api.Classes {
	if t, isLarge := largeAbelian(shelf.Open(q.Group)); isLarge && t.Order().Cmp(big.NewInt(maxListed)) > 0 {
		work.Limit("each element of this abelian group is a conjugacy class, and a reply lists at most %d", maxListed)
	}
	return nil
}

// abelianRole is a subgroup that plays a role. It meets a cyclic factor of order p^e in one of order p^exponent(p, e).
type abelianRole struct {
	name     string
	exponent func(p, e int) int
}

// abelianRoles lists the roles of a nontrivial abelian group, but for the terms of its chief series.
func abelianRoles(t abelian.Type) []abelianRole {
	whole, trivial := func(_, e int) int { return e }, func(_, _ int) int { return 0 }
	roles := []abelianRole{
		{"center", whole}, {"commutator", trivial}, {"frattini", func(_, e int) int { return e - 1 }},
		{"fitting", whole}, {"radical", whole}, {"socle", func(_, _ int) int { return 1 }},
	}
	for _, a := range t {
		roles = append(roles, abelianRole{dossier.NumberedRole("sylow", a.Prime), func(p, e int) int {
			if p != a.Prime {
				return 0
			}
			return e
		}})
	}
	return append(roles,
		abelianRole{"derived-0", whole}, abelianRole{"derived-1", trivial},
		abelianRole{"lower_central-0", whole}, abelianRole{"lower_central-1", trivial},
		abelianRole{"upper_central-0", trivial}, abelianRole{"upper_central-1", whole},
	)
}

func abelianStructure(shelf *dossier.Shelf, q api.StructureRequest) *api.Structure {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	describe := func(role string, subgroup, quotient abelian.Type) api.Special {
		ref := typeRef(d, subgroup)
		return api.Special{Role: role, Order: ref.Order, Group: ref, Quotient: new(typeRef(d, quotient))}
	}
	special := map[string]api.Special{}
	for _, role := range abelianRoles(t) {
		special[role.name] = describe(role.name, t.Reshape(role.exponent), t.Reshape(func(p, e int) int { return e - role.exponent(p, e) }))
	}
	order := typeRef(d, t).Order
	s := &api.Structure{
		Center: special["center"], Commutator: special["commutator"], Frattini: special["frattini"],
		Fitting: special["fitting"], Radical: special["radical"], Socle: special["socle"],
		DerivedSeries: []api.Int{order, "1"}, LowerCentralSeries: []api.Int{order, "1"}, UpperCentralSeries: []api.Int{"1", order},
	}
	for _, a := range t {
		s.Sylow = append(s.Sylow, api.Sylow{Special: special[dossier.NumberedRole("sylow", a.Prime)], Prime: api.NewInt(a.Prime), Count: "1"})
	}
	for _, kind := range dossier.SeriesKinds {
		series := api.Series{Kind: kind}
		if kind != dossier.Chief {
			series.Terms = []api.Special{special[dossier.NumberedRole(kind, 0)], special[dossier.NumberedRole(kind, 1)]}
		} else {
			length := t.OrderFactors().Omega()
			for _, depth := range append(firstIntegers(rowsThatFit(t, min(length, maxChiefTerms))), length) {
				subgroup, quotient := t.ChiefTerm(depth)
				series.Terms = append(series.Terms, describe(dossier.NumberedRole(kind, depth), subgroup, quotient))
			}
			if len(series.Terms) <= length {
				series.Note = fmt.Sprintf("Of its %d terms, only the first %d and the last are shown.", length+1, len(series.Terms)-1)
			}
		}
		s.Series = append(s.Series, series)
	}
	return s
}

func firstIntegers(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	return list
}
