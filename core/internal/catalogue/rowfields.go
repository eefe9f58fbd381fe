package catalogue

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"groupscope/core/internal/character"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/homology"
	"groupscope/core/internal/index"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/label"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/property"
	"groupscope/core/internal/structure"
)

// Each method here fills in some fields of a Row.

func (m *rowMaker) elements() {
	m.set("exponent", structure.Exponent(m.g).String())
	classes, orbits := label.NewClasses(m.g.Classes()), 0
	for class, first := range classes.Autjugacy(m.outer) {
		if class == first {
			orbits++
		}
	}
	m.setInt("number_conjugacy_classes", classes.Len())
	m.setInt("number_divisions", len(classes.Divisions))
	if m.automorphisms != nil {
		m.setInt("number_autjugacy_classes", orbits)
	}
	counts := map[int]*big.Int{}
	for class := range classes.Len() {
		order := classes.ElementOrder(class)
		counts[order] = new(big.Int).Add(cmp.Or(counts[order], new(big.Int)), classes.Size(class))
	}
	var statistics []string
	for _, order := range slices.Sorted(maps.Keys(counts)) {
		statistics = append(statistics, fmt.Sprintf("%d^%d", order, counts[order]))
	}
	m.set("order_stats", strings.Join(statistics, ","))
}

func (m *rowMaker) properties() {
	properties := property.Of(m.g)
	for _, field := range index.Fields {
		if holds := property.Find(properties, strings.Replace(strings.ToLower(field.Name), "group", "_group", 1)).Holds; holds != nil {
			m.setBool(field.Name, *holds)
		}
	}
	class, nilpotent := structure.NilpotencyClass(m.g)
	if !nilpotent {
		class = -1
	}
	steps, _ := structure.DerivedLength(m.g)
	length := 0
	for _, factor := range structure.ChiefFactors(structure.ChiefSeries(m.g)) {
		length += factor.Copies
	}
	m.setInt("nilpotency_class", class)
	m.setInt("derived_length", steps)
	m.setInt("composition_length", length)
}

func (m *rowMaker) generation() {
	m.attempt(func() { m.setInt("commutator_count", invariant.CommutatorLength(m.g)) }, func() { m.setInt("rank", invariant.Rank(m.g)) })
}

func (m *rowMaker) sections() {
	center, derived := group.Center(m.g), group.Derived(m.g)
	m.setSubgroup("center_label", center)
	m.setQuotient("central_quotient", center)
	m.setSubgroup("commutator_label", derived)
	m.setQuotient("abelian_quotient", derived)
}

func (m *rowMaker) frattiniFromLattice() {
	m.setSubgroup("frattini_label", structure.MeetOfConjugates(m.g, m.g, m.maximalSubgroups()))
}

func (m *rowMaker) automorphismGroups() {
	order := m.automorphisms.Order
	outerOrder := new(big.Int).Quo(order, group.Index(m.g, group.Center(m.g)))
	m.set("aut_order", order.String())
	m.set("outer_order", outerOrder.String())
	m.setGroup("aut_group", order, func() group.Group { return m.automorphisms.Table() })
	m.setGroup("outer_group", outerOrder, func() group.Group { return m.automorphisms.OuterTable() })
}

func (m *rowMaker) subgroups() {
	classes := m.g.SubgroupClasses()
	var all, normals, characteristic int
	for i := range classes.Len() {
		if all += classes.Count(i); classes.Count(i) == 1 {
			normals++
			if !slices.ContainsFunc(m.outer, func(a group.Automorphism) bool { return classes.Image(i, a) != i }) {
				characteristic++
			}
		}
	}
	m.setInt("number_subgroups", all)
	m.setInt("number_subgroup_classes", classes.Len())
	m.setInt("number_normal_subgroups", normals)
	if m.automorphisms != nil {
		m.setInt("number_characteristic_subgroups", characteristic)
	}
}

// maximalSubgroups reads them off the classes of all subgroups, which a row needs anyway.
func (m *rowMaker) maximalSubgroups() (maximal []group.Group) {
	classes := m.g.SubgroupClasses()
	for i := range classes.Len() - 1 {
		if int(classes.Overgroups(i)[0].Class) == classes.Len()-1 {
			maximal = append(maximal, classes.Representative(i))
		}
	}
	return maximal
}

// neighbours identifies one maximal subgroup and one maximal quotient from each orbit of Aut(G).
func (m *rowMaker) neighbours() {
	classes := m.g.SubgroupClasses()
	positions := func(subgroups []group.Group, neighbour func(group.Group) group.Group) (found []int) {
		numbers := make([]int, len(subgroups))
		for i, h := range subgroups {
			numbers[i] = classes.Of(h)
		}
		least := group.Orbits(len(numbers), len(m.outer), func(k, i int) int {
			return slices.Index(numbers, classes.Image(numbers[i], m.outer[k]))
		})
		for i, h := range subgroups {
			if least[i] == i {
				found = append(found, m.library.Position(labelOf(m.identifier, neighbour(h))))
			}
		}
		slices.Sort(found)
		return slices.Compact(found)
	}
	m.MaximalSubgroups = positions(m.maximalSubgroups(), func(h group.Group) group.Group { return h })
	m.MaximalQuotients = positions(structure.MinimalNormalSubgroups(m.g), func(n group.Group) group.Group {
		return m.g.Quotient(n).Target()
	})
}

func (m *rowMaker) directProduct() {
	direct := decompose.IsDirectProduct(m.g)
	if m.setBool("direct_product", direct); direct {
		m.setBool("semidirect_product", true)
	}
}

func (m *rowMaker) wreathProduct() { m.setBool("wreath_product", len(decompose.Wreaths(m.g)) > 0) }

func (m *rowMaker) products() {
	m.directProduct()
	split := m.Values[index.Place("direct_product")] == "yes"
	classes, lifter := m.g.SubgroupClasses(), normal.NewLifter(m.g.(*dense.Group))
	for i := classes.Len() - 2; i > 0 && !split; i-- {
		split = classes.Count(i) == 1 && lifter.Splits(classes.Representative(i).(*dense.Group))
	}
	m.setBool("semidirect_product", split)
	m.wreathProduct()
}

func (m *rowMaker) permutationDegrees() {
	m.set("transitive_degree", invariant.TransitiveDegree(m.g).String())
	if m.setInt("permutation_degree", 1); !group.IsTrivial(m.g) {
		m.set("permutation_degree", index.Unknown)
		m.setInt("permutation_degree", invariant.LeastAction(m.g).Degree)
	}
}

func (m *rowMaker) linearDegrees() {
	degrees := character.LeastDegrees(m.g)
	for i, least := range []character.LeastDegree{degrees.Complex, degrees.Real, degrees.RationalValued} {
		if least.Irreducible == 0 {
			least.Irreducible = -1
		}
		m.setInt("irr"+"CRQ"[i:i+1]+"_degree", least.Irreducible)
		m.setInt("lin"+"CRQ"[i:i+1]+"_degree", least.Any)
	}
}

func (m *rowMaker) multiplier() {
	var factors []string
	for _, factor := range homology.SchurMultiplier(m.g).InvariantFactors() {
		factors = append(factors, slices.Repeat([]string{factor.Order.String()}, factor.Copies)...)
	}
	m.set("schur_multiplier", "["+strings.Join(factors, ",")+"]")
}
