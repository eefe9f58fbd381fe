package ops

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/presentation"
	"groupscope/core/internal/work"
)

func init() { register(constructions) }

// maxWrittenDegree is the largest degree in which permutation generators are written out.
const maxWrittenDegree = 10_000

var nonsolvablePresentationMemo dossier.Memo[*presentation.Presentation]

func constructions(shelf *dossier.Shelf, q api.ConstructionsRequest) *api.Constructions {
	d := shelf.Open(q.Group)
	r := &api.Constructions{Notation: d.Notation()}
	if t, isAbelian := d.Abelian(); isAbelian {
		r.Presentation = orOmitted(&r.NotComputed, "presentation", func() api.Presentation {
			orders, elements := fewestCyclics(d, t)
			return describePresentation(presentation.Abelian(orders), elements)
		})
		r.Permutations = orOmitted(&r.NotComputed, "permutations", func() api.Permutations {
			checkWrittenDegree(t.PermutationDegree())
			orders, _ := fewestCyclics(d, t)
			action, _ := family.Abelian(orders)
			return describePermutations(action.Degree, action.Generators)
		})
		return r
	}
	generators := d.Group().Generators()
	r.Presentation = orOmitted(&r.NotComputed, "presentation", func() api.Presentation {
		p := shortPresentation(d)
		generators = p.Generators
		return describePresentation(p, d.FormatAll(generators))
	})
	r.Permutations = orOmitted(&r.NotComputed, "permutations", func() api.Permutations {
		action := leastAction(d)
		checkWrittenDegree(big.NewInt(int64(action.Degree)))
		return describePermutations(action.Degree, action.Images(generators))
	})
	return r
}

func shortPresentation(d *dossier.Dossier) *presentation.Presentation {
	if derived := d.Series(dossier.Derived); group.IsTrivial(derived[len(derived)-1]) {
		return d.Polycyclic()
	}
	return nonsolvablePresentationMemo.Get(d, func() *presentation.Presentation { return presentation.FromCayleyGraph(d.Group()) })
}

func describePresentation(p *presentation.Presentation, elements []string) api.Presentation {
	return api.Presentation{
		Input: p.String(), Generators: p.Names(), Relations: append([]string{}, p.Relations...), Elements: elements,
		Polycyclic: len(p.RelativeOrders) == len(elements), Shortest: p.Shortest,
	}
}

// fewestCyclics returns the orders and generators of as few cyclic factors as an abelian group can have. They are the
// page's own generators if those will do.
func fewestCyclics(d *dossier.Dossier, t abelian.Type) (orders []int, generators []string) {
	if d.Definition.Label != nil {
		return d.Polycyclic().RelativeOrders, d.Polycyclic().Names()
	}
	c := coordinatesOf(d)
	if len(c.Cyclics) == t.Rank() {
		return c.Cyclics, c.formatAll(c.Generators())
	}
	if !t.Exponent().IsInt64() {
		work.Limit("a generator's order would be past the limit of 2^63")
	}
	for _, factor := range slices.Backward(t.InvariantFactors()) {
		orders = append(orders, slices.Repeat([]int{int(factor.Order.Int64())}, factor.Copies)...)
	}
	return orders, c.formatAll(c.Subgroup(abelian.NewPoset(d.Shelf.Meter(), t).Top()))
}

func checkWrittenDegree(degree *big.Int) {
	if degree.Cmp(big.NewInt(maxWrittenDegree)) > 0 {
		work.Limit("permutations are written only up to degree %d", maxWrittenDegree)
	}
}

func describePermutations(degree int, generators []perm.Perm) api.Permutations {
	if len(generators) == 0 {
		generators = []perm.Perm{perm.Identity(degree)}
	}
	cycles := make([]string, len(generators))
	for i, x := range generators {
		cycles[i] = family.Cycles(x, func(point int) string { return strconv.Itoa(point + 1) })
	}
	return api.Permutations{Input: strings.Join(cycles, ", "), Degree: degree, Generators: cycles}
}
