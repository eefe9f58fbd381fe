package ops

import (
	"maps"
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/character"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

func init() {
	register(characterDegrees)
	register(faithfulDegrees)
}

func characterDegrees(shelf *dossier.Shelf, q api.CharacterDegreesRequest) *api.CharacterDegrees {
	d := shelf.Open(q.Group)
	if hasCharacterFormula(d) {
		a, _ := d.Abelian()
		return abelianCharacterDegrees(a)
	}
	t := characterTable(d)
	result := &api.CharacterDegrees{Total: api.DegreeCounts{Complex: api.NewInt(len(t.Characters)), Rational: api.NewInt(len(t.Orbits))}}
	complexes, rationals := map[int]int{}, map[int]int{}
	for _, c := range t.Characters {
		complexes[c.Degree]++
		result.Labels = append(result.Labels, c.Label)
	}
	for _, orbit := range t.Orbits {
		rationals[orbit.Sums[0]]++
	}
	degrees := slices.AppendSeq(slices.Collect(maps.Keys(complexes)), maps.Keys(rationals))
	slices.Sort(degrees)
	for _, degree := range slices.Compact(degrees) {
		result.Degrees = append(result.Degrees, api.DegreeCounts{
			Degree: api.NewInt(degree), Complex: api.NewInt(complexes[degree]), Rational: api.NewInt(rationals[degree]),
		})
	}
	if limit := work.Attempt(func() { result.Monomial = new(character.IsMonomial(d.Group())) }); limit != nil {
		result.Note = "Monomiality is not computed, because " + limit.Message + "."
	}
	return result
}

// maxAbelianOrders is the most element orders for which an abelian group's rational characters are counted.
const maxAbelianOrders = 4096

// abelianCharacterDegrees counts a rational character of degree φ(n) for each cyclic subgroup of order n.
func abelianCharacterDegrees(a abelian.Type) *api.CharacterDegrees {
	rows, total := a.ElementsByOrder(maxAbelianOrders)
	if total.Order.Cmp(big.NewInt(maxAbelianOrders)) > 0 {
		work.Limit("characters are counted by degree only for abelian groups with up to %d element orders", maxAbelianOrders)
	}
	degree := func(row abelian.Census) *big.Int { return new(big.Int).Quo(row.Elements, row.Divisions) }
	sorting.Stable(rows, func(x, y abelian.Census) int { return degree(x).Cmp(degree(y)) })
	result := &api.CharacterDegrees{
		Total: api.DegreeCounts{Complex: api.NewBigInt(total.Elements), Rational: api.NewBigInt(total.Divisions)}, Monomial: new(true),
	}
	count := new(big.Int)
	for i, row := range rows {
		if count.Add(count, row.Divisions); i+1 == len(rows) || degree(rows[i+1]).Cmp(degree(row)) != 0 {
			result.Degrees = append(result.Degrees, api.DegreeCounts{Degree: api.NewBigInt(degree(row)), Complex: "0", Rational: api.NewBigInt(count)})
			count.SetInt64(0)
		}
	}
	result.Degrees[0].Complex = result.Total.Complex
	return result
}

func faithfulDegrees(shelf *dossier.Shelf, q api.FaithfulDegreesRequest) *api.FaithfulDegrees {
	d := shelf.Open(q.Group)
	var degrees character.Degrees
	var lower, upper character.LeastDegree // over Q
	if a, isAbelian := d.Abelian(); isAbelian {
		degrees = character.AbelianDegrees(a)
		lower, upper = degrees.RationalValued, degrees.RationalValued
	} else {
		t, indices := characterTable(d).Residues, schurIndices(d)
		orbits := t.Orbits()
		kernels := character.NewKernels(t)
		degrees = kernels.Degrees()
		lower = kernels.Least(func(i int) int { return t.Degree(orbits[i][0]) * len(orbits[i]) * indices.Of(orbits[i]).Lower })
		upper = kernels.Least(func(i int) int { return t.Degree(orbits[i][0]) * len(orbits[i]) * indices.Of(orbits[i]).Upper })
	}
	between := func(lower, upper character.LeastDegree) api.FaithfulDegree {
		degree := api.FaithfulDegree{Any: api.Bounds{Lower: api.NewInt(lower.Any), Upper: api.NewInt(upper.Any)}}
		if lower.Irreducible > 0 {
			degree.Irreducible = &api.Bounds{Lower: api.NewInt(lower.Irreducible), Upper: api.NewInt(upper.Irreducible)}
		}
		return degree
	}
	return &api.FaithfulDegrees{
		Complex: between(degrees.Complex, degrees.Complex), Real: between(degrees.Real, degrees.Real),
		Rational: between(lower, upper), RationalValued: between(degrees.RationalValued, degrees.RationalValued),
	}
}
