package ops

import (
	"math/big"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/character"
	"groupscope/core/internal/character/sheet"
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

func init() {
	register(characterFacts)
	register(decomposeCharacter)
}

// findCharacter returns the place of a character in the complex table.
func findCharacter(d *dossier.Dossier, name string) int {
	var place int
	var found bool
	example := "1a"
	if hasCharacterFormula(d) {
		place, found = characterFormula(d).Find(name)
		example = characterFormula(d).Label(1)
	} else {
		place, found = characterTable(d).Find(name)
	}
	if !found {
		work.Fail(api.Invalid, "this group has no character %.60q; a character is a label such as %s", name, example)
	}
	return place
}

func characterFacts(shelf *dossier.Shelf, q api.CharacterRequest) *api.Character {
	d := shelf.Open(q.Group)
	i := findCharacter(d, q.Character)
	if hasCharacterFormula(d) {
		return linearCharacterFacts(d, i)
	}
	t := characterTable(d)
	c, kernel := t.Characters[i], t.Kernel(i)
	orbit := t.Orbits[c.Orbit]
	facts := &api.Character{
		Label: c.Label, Row: i, Degree: c.Degree, Indicator: c.Indicator, Faithful: orbit.KernelOrder == 1,
		Kernel: subgroupRef(d, kernel, q.ListSubgroups), Center: subgroupRef(d, t.Center(i), q.ListSubgroups),
		Image: api.GroupRef{Order: api.NewInt(t.Residues.Order / orbit.KernelOrder)},
		Field: t.Field(i), FieldDegree: len(orbit.Rows), Conductor: t.Conductor(i),
		SchurIndex: sheet.Bounds(schurIndices(d).Of(orbit.Rows)), Rational: orbit.Label, RationalRow: c.Orbit,
	}
	_ = work.Attempt(func() { facts.Image = d.QuotientRefOf(kernel) })
	return facts
}

// subgroupRef names a subgroup. It has its class's label if the group is small or its subgroups are to be listed,
// and else its role. What meets a limit is left out.
func subgroupRef(d *dossier.Dossier, h group.Group, list bool) api.SubgroupRef {
	ref := api.SubgroupRef{Group: api.GroupRef{Order: api.NewBigInt(h.Order())}}
	list = list || group.OrderAtMost(d.Group(), dense.MaxOrder)
	if _, byType := largeAbelian(d); list && !byType && work.Attempt(func() { ref = classRef(d, d.Lattice().Of(h)) }) == nil {
		return ref
	}
	_ = work.Attempt(func() { ref.Group = d.RefOf(h) })
	_ = work.Attempt(func() {
		for _, role := range d.Roles() {
			// The Frattini subgroup can take all maximal subgroups.
			if role != "frattini" && group.Equal(d.Role(role), h) {
				ref.Label = role
				return
			}
		}
	})
	return ref
}

func linearCharacterFacts(d *dossier.Dossier, a int) *api.Character {
	f := characterFormula(d)
	order, conductor := f.OrderOf(a), f.OrderOf(a)
	if order%4 == 2 {
		conductor /= 2
	}
	image, kernel := abelian.FromCyclic(order, 1), f.Kernel(a)
	facts := &api.Character{
		Label: f.Label(a), Row: a, Degree: 1, Indicator: f.Indicator(a), Faithful: order == f.Order,
		Kernel: api.SubgroupRef{Group: api.GroupRef{Name: kernel.Name(), Order: api.NewInt(f.Order / order), Input: kernel.Spec()}},
		Center: api.SubgroupRef{Label: "center", Group: d.Ref()},
		Image:  api.GroupRef{Name: image.Name(), Order: api.NewInt(order), Input: image.Spec()},
		Field:  cyclo.CyclotomicField(order), FieldDegree: arith.Totient(order), Conductor: conductor,
		SchurIndex: api.Bounds{Lower: "1", Upper: "1"},
	}
	_ = work.Attempt(func() {
		first, of := f.Divisions()
		facts.Rational, facts.RationalRow = "Σ"+f.Label(first[of[a]]), int(of[a])
	})
	return facts
}

func decomposeCharacter(shelf *dossier.Shelf, q api.DecomposeCharacterRequest) *api.CharacterSums {
	d := shelf.Open(q.Group)
	var factors []int
	switch q.Kind {
	case api.Induced:
		return induceCharacters(d, q.Subgroup)
	case api.TensorProduct:
		factors = []int{findCharacter(d, q.Character), findCharacter(d, q.Other)}
	case api.SymmetricSquare, api.ExteriorSquare:
		factors = []int{findCharacter(d, q.Character)}
	default:
		work.Fail(api.Invalid, "kind is tensor, symmetric, exterior or induced, not %.40q", q.Kind)
	}
	a, b := factors[0], factors[len(factors)-1]
	sum := api.CharacterSum{Degree: "0", Constituents: []api.Constituent{}}
	var label func(int) string
	if hasCharacterFormula(d) {
		f := characterFormula(d)
		if label = f.Label; q.Kind != api.ExteriorSquare {
			sum.Degree, sum.Constituents = "1", []api.Constituent{{Label: f.Label(f.Combine(1, a, b)), Multiplicity: 1}}
		}
	} else {
		t := characterTable(d)
		label = func(i int) string { return t.Characters[i].Label }
		switch q.Kind {
		case api.TensorProduct:
			sum = characterSum(t, t.Tensor(a, b))
		case api.SymmetricSquare:
			sum = characterSum(t, t.Square(a, 1))
		default:
			sum = characterSum(t, t.Square(a, -1))
		}
	}
	for _, factor := range factors {
		sum.Of = append(sum.Of, label(factor))
	}
	return &api.CharacterSums{Sums: []api.CharacterSum{sum}}
}

func induceCharacters(d *dossier.Dossier, subgroup string) *api.CharacterSums {
	if hasCharacterFormula(d) {
		work.Limit("induction is limited to abelian groups of order %d", maxSortedAbelian)
	}
	if _, byType := largeAbelian(d); byType && d.Role(subgroup) == nil {
		work.Limit("this group has over %d subgroups, so only one with a role, such as frattini, can be induced from", maxListed)
	}
	t, h := characterTable(d), d.Subgroup(subgroup)
	sub, ref := t.Subtable(h), d.RefOf(h)
	result := &api.CharacterSums{Subgroup: &ref}
	// A label has cost the list of all subgroups already.
	kernels, list := make([]*api.SubgroupRef, len(sub.Orbits)), d.Role(subgroup) == nil
	for i, theta := range sub.Characters {
		if kernels[theta.Orbit] == nil {
			kernels[theta.Orbit] = new(subgroupRef(d, sub.Kernel(i), list))
		}
		sum := characterSum(t, sub.Induce(i))
		sum.Of, sum.Kernel = []string{theta.Label}, kernels[theta.Orbit]
		result.Sums = append(result.Sums, sum)
	}
	return result
}

func characterSum(t *character.Table, multiplicities []int) api.CharacterSum {
	sum, degree := api.CharacterSum{Constituents: []api.Constituent{}}, new(big.Int)
	for i, m := range multiplicities {
		if m > 0 {
			sum.Constituents = append(sum.Constituents, api.Constituent{Label: t.Characters[i].Label, Multiplicity: m})
			degree.Add(degree, big.NewInt(int64(m*t.Characters[i].Degree)))
		}
	}
	sum.Degree = api.NewBigInt(degree)
	return sum
}
