package ops

import (
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

func init() {
	registerFormula(abelianSubgroupCounts)
	registerFormula(abelianSubgroups)
	registerFormula(abelianNormalSubgroups)
	registerFormula(abelianMaximalSubgroups)
	registerFormula(abelianOrbits)
	registerFormula(abelianProfile)
}

// maxAbelianClasses is the most classes of subgroups that a formula lists.
const maxAbelianClasses = 5000

var posetMemo dossier.Memo[*abelian.Poset]

// abelianPoset returns the classes of subgroups of a large abelian group, or nil for another group.
func abelianPoset(d *dossier.Dossier) *abelian.Poset {
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	return posetMemo.Get(d, func() *abelian.Poset { return abelian.NewPoset(d.Shelf.Meter(), t) })
}

// allClasses lists the classes in the order of their labels.
func allClasses(p *abelian.Poset) []abelian.Class {
	if total := abelian.Between(p.Bottom(), p.Top()); total.Cmp(big.NewInt(maxAbelianClasses)) > 0 {
		work.Limit("the subgroups fall into %v classes %s, and a reply lists at most %d", total, classKind(p), maxAbelianClasses)
	}
	classes := abelian.Descend(p.Bottom(), p.Top(), maxAbelianClasses)
	abelian.Sort(classes)
	return classes
}

func classKind(p *abelian.Poset) string {
	if p.Orbits {
		return "up to automorphism"
	}
	return "up to isomorphism"
}

// checkOrbits fails for a group whose classes are not orbits.
func checkOrbits(p *abelian.Poset) {
	if !p.Orbits {
		work.Limit("past order %d or %d subgroups, an abelian group's subgroups are classified up to automorphism only if "+
			"in each Sylow p-subgroup the cyclic factors' orders are within a factor of p", dense.MaxOrder, maxListed)
	}
}

func checkSubgroupsListed(t abelian.Type) {
	if t.HasMoreSubgroupsThan(maxListed) {
		work.Limit("this abelian group has more than %d subgroups, the most that a reply lists", maxListed)
	}
}

// abelianSubgroupCounts serves small groups too, when it can give every count.
func abelianSubgroupCounts(shelf *dossier.Shelf, q api.SubgroupCountsRequest) *api.SubgroupCounts {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge && (t == nil || !t.IsBalanced()) {
		return nil
	}
	all := api.NewBigInt(t.Subgroups(shelf.Meter()))
	counts := &api.SubgroupCounts{Subgroups: all, Classes: all, Normal: all, Characteristic: api.NewBigInt(t.CharacteristicSubgroups())}
	if t.IsBalanced() {
		counts.AutjugacyClasses = api.NewBigInt(t.SubgroupOrbits())
	}
	return counts
}

// abelianSubgroups refuses a list that is too long, and gives that of a cyclic group, where each class is one subgroup.
func abelianSubgroups(shelf *dossier.Shelf, q api.SubgroupsRequest) *api.Subgroups {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	if checkSubgroupsListed(t); t.Rank() > 1 {
		return nil
	}
	result := new(api.Subgroups)
	for _, c := range allClasses(abelianPoset(d)) {
		order := api.NewBigInt(c.Type().Order())
		row := api.SubgroupClass{
			Label: c.Label() + onlyClass, Order: order, Count: "1", Normal: true, Maximal: c.Quotient().OrderFactors().Omega() == 1,
			Abelian: true, Cyclic: true, CoreOrder: order, CentralizerOrder: typeRef(d, t).Order, Contains: []string{},
		}
		for _, below := range c.MaximalSubgroups() {
			row.Contains = append(row.Contains, below.Label()+onlyClass)
		}
		result.Classes = append(result.Classes, row)
	}
	return result
}

// onlyClass ends the label of a conjugacy class that is a whole orbit.
const onlyClass = ".a1"

func abelianNormalSubgroups(shelf *dossier.Shelf, q api.NormalSubgroupsRequest) *api.NormalSubgroups {
	d := shelf.Open(q.Group)
	t, isLarge := largeAbelian(d)
	if !isLarge {
		return nil
	}
	checkSubgroupsListed(t)
	result := new(api.NormalSubgroups)
	for _, c := range slices.Backward(allClasses(abelianPoset(d))) {
		row := api.NormalSubgroup{Order: api.NewBigInt(c.Type().Order())}
		result.Subgroups = append(result.Subgroups, slices.Repeat([]api.NormalSubgroup{row}, int(c.Size().Int64()))...)
	}
	return result
}

func abelianMaximalSubgroups(shelf *dossier.Shelf, q api.MaximalSubgroupsRequest) *api.MaximalSubgroups {
	d := shelf.Open(q.Group)
	p := abelianPoset(d)
	if p == nil {
		return nil
	}
	result := new(api.MaximalSubgroups)
	for _, m := range p.Top().MaximalSubgroups() {
		if m.Count.Cmp(big.NewInt(int64(rowsThatFit(p.Type, maxListed)-len(result.Classes)))) > 0 {
			work.Limit("this abelian group has more than %d maximal subgroups, the most that a reply lists", rowsThatFit(p.Type, maxListed))
		}
		ref := typeRef(d, m.Type())
		row := api.MaximalClass{Order: ref.Order, Count: "1", Group: ref}
		result.Classes = append(result.Classes, slices.Repeat([]api.MaximalClass{row}, int(m.Count.Int64()))...)
	}
	return result
}

func abelianOrbits(shelf *dossier.Shelf, q api.SubgroupsUpToAutomorphismRequest) *api.SubgroupOrbits {
	d := shelf.Open(q.Group)
	p := abelianPoset(d)
	if p == nil {
		return nil
	}
	checkOrbits(p)
	result := new(api.SubgroupOrbits)
	for _, c := range allClasses(p) {
		ref, quotient, count := typeRef(d, c.Type()), typeRef(d, c.Quotient()), api.NewBigInt(c.Size())
		row := api.SubgroupOrbit{
			Label: c.Label(), Order: ref.Order, Count: count, Normal: true, Characteristic: count == "1",
			ID: labelOrNull(&ref), QuotientID: labelOrNull(&quotient), Contains: []string{},
		}
		for _, below := range c.MaximalSubgroups() {
			row.Contains = append(row.Contains, below.Label())
		}
		result.Classes = append(result.Classes, row)
	}
	return result
}

func abelianProfile(shelf *dossier.Shelf, q api.ProfileRequest) *api.Profile {
	d := shelf.Open(q.Group)
	p := abelianPoset(d)
	if p == nil {
		return nil
	}
	if checkView(q.UpTo, q.Only); q.UpTo == api.Automorphism {
		checkOrbits(p)
	}
	classes := []abelian.Class{p.Top()}
	if q.Only == api.OnlyMaximal {
		for _, m := range p.Top().MaximalSubgroups() {
			classes = append(classes, m.Class)
		}
	} else {
		classes = allClasses(p)
	}
	result := new(api.Profile)
	for _, c := range classes {
		entry, count := api.ProfileType{Group: typeRef(d, c.Type())}, big.NewInt(1)
		if q.Only == api.OnlyNormal && p.Orbits {
			entry.Quotient = new(typeRef(d, c.Quotient()))
		}
		if q.UpTo != api.Automorphism {
			count = c.Size()
		}
		if len(result.Rows) == 0 || result.Rows[len(result.Rows)-1].Order != entry.Group.Order {
			result.Rows = append(result.Rows, api.ProfileRow{Order: entry.Group.Order})
		}
		addToProfile(&result.Rows[len(result.Rows)-1], entry, count, c.Label())
	}
	for _, row := range result.Rows {
		sorting.Stable(row.Types, func(a, b api.ProfileType) int { return compareInts(b.Classes, a.Classes) })
	}
	return result
}

func addToProfile(row *api.ProfileRow, entry api.ProfileType, count *big.Int, label string) {
	i := slices.IndexFunc(row.Types, func(t api.ProfileType) bool {
		return t.Group == entry.Group && (t.Quotient == nil || *t.Quotient == *entry.Quotient)
	})
	if i < 0 {
		entry.Classes = "0"
		i, row.Types = len(row.Types), append(row.Types, entry)
	}
	t := &row.Types[i]
	sum, _ := new(big.Int).SetString(string(t.Classes), 10)
	if t.Classes = api.NewBigInt(sum.Add(sum, count)); len(t.Labels) < profileLabels {
		t.Labels = append(t.Labels, label)
	}
}
