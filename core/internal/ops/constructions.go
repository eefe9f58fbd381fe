package ops

import (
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
	if t, isLarge := largeAbelian(d); isLarge {
		r.Presentation = orOmitted(&r.NotComputed, "presentation", func() api.Presentation { return abelianPresentation(d, t) })
		r.Permutations = orOmitted(&r.NotComputed, "permutations", func() api.Permutations { return abelianPermutations(t, nil) })
		return r
	}
	generators := d.Group().Generators()
	r.Presentation = orOmitted(&r.NotComputed, "presentation", func() api.Presentation {
		p := shortPresentation(d)
		generators = p.Generators
		return describePresentation(p, d.FormatAll(generators))
	})
	r.Permutations = orOmitted(&r.NotComputed, "permutations", func() api.Permutations {
		if t, isAbelian := d.Abelian(); isAbelian {
			return abelianPermutations(t, d.Polycyclic().RelativeOrders)
		}
		action := leastAction(d)
		checkWrittenDegree(action.Degree)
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

func abelianPresentation(d *dossier.Dossier, t abelian.Type) api.Presentation {
	p, c := presentation.Abelian(t), coordinatesOf(d)
	basis := c.Subgroup(abelian.NewPoset(d.Shelf.Meter(), t).Top())
	slices.Reverse(basis)
	return describePresentation(p, c.formatAll(basis))
}

// abelianPermutations gives each invariant factor a cycle for each of its primes. They ascend unless orders lists them.
func abelianPermutations(t abelian.Type, orders []int) api.Permutations {
	degree := t.PermutationDegree()
	if !degree.IsInt64() || degree.Int64() > maxWrittenDegree || t.Rank() > maxCoordinates || !t.Exponent().IsInt64() {
		work.Limit("permutations are written only up to degree %d, rank %d and order 2^63", maxWrittenDegree, maxCoordinates)
	}
	if orders == nil {
		for _, factor := range t.InvariantFactors() {
			orders = append(orders, slices.Repeat([]int{int(factor.Order.Int64())}, factor.Copies)...)
		}
	}
	action, _ := family.Abelian(orders)
	return describePermutations(action.Degree, action.Generators)
}

func checkWrittenDegree(degree int) {
	if degree > maxWrittenDegree {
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
