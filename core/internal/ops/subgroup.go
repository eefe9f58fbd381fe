package ops

import (
	"math/big"
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/group"
	"groupscope/core/internal/lattice"
	"groupscope/core/internal/property"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/structure"
)

func init() { register(subgroup) }

// maxRelated is how many related classes of one kind a subgroup's facts list.
const maxRelated = 100

func subgroup(shelf *dossier.Shelf, q api.SubgroupRequest) *api.Subgroup {
	d := shelf.Open(q.Group)
	g, h, l := d.Group(), d.Subgroup(q.Subgroup), d.Lattice()
	class, normalizer, centralizer := l.Of(h), g.Normalizer(h), g.Centralizer(h.Generators()...)
	ref := func(k group.Group) api.SubgroupRef { return classRef(d, l.Of(k)) }
	s := &api.Subgroup{
		Label: l.Labels[class], Group: d.SubgroupRef(class), Ambient: d.Ref(), Index: api.NewBigInt(group.Index(g, h)),
		Exponent: api.NewBigInt(structure.Exponent(h)), Generators: d.FormatAll(d.ShortGenerators(h)),
		Roles:           append([]string{}, d.RolesOf(class)...),
		NilpotencyClass: numberIf(structure.NilpotencyClass(h)), DerivedLength: numberIf(structure.DerivedLength(h)),
		Normal: l.IsNormal(class), Characteristic: d.Characteristic(class), Conjugates: api.NewInt(l.Count(class)),
		Normalizer: ref(normalizer), Centralizer: ref(centralizer), Core: ref(group.Core(g, h)),
		NormalClosure: ref(g.NormalClosure(h.Generators()...)), Quotient: d.QuotientRef(class),
		WeylGroup:       shelf.Ref(normalizer.Quotient(centralizer).Target()),
		ProjectiveImage: shelf.Ref(h.Quotient(h.Intersection(d.Role("center"))).Target()),
		Moebius:         api.NewInt(l.Moebius(class)),
	}
	if s.Ambient.Label != "" {
		s.FullLabel = s.Ambient.Label + "." + s.Label
	}
	addRelatedClasses(d, class, s)
	central := group.IsSubgroup(d.Role("center"), h)
	describeSubgroup(s, property.Of(h), embedding{
		order: arith.FactorSmooth(h.Order()), ambient: arith.FactorSmooth(g.Order()), maximal: l.IsMaximal(class),
		central: central, stem: central && group.IsSubgroup(d.Role("commutator"), h),
		direct: slices.ContainsFunc(complements(l, class), l.IsNormal),
		characteristic: property.Decide("characteristic", func() bool {
			if s.Characteristic == nil {
				return latticeWithOrbits(d).IsCharacteristic(class) // This names the limit.
			}
			return *s.Characteristic
		}),
	})
	if l.HasAutomorphisms {
		stabilizer := new(big.Int).Quo(d.Automorphisms().Order, big.NewInt(int64(l.OrbitSize(class))))
		kernel := d.Coloured().CountFixing(h.(*dense.Group))
		s.OrbitSize, s.AutOrder = api.NewInt(l.OrbitSize(class)), api.NewBigInt(aut.Colour(dense.Of(h)).Automorphisms().Order)
		s.RestrictionKernelOrder, s.RestrictionImageOrder = api.NewBigInt(kernel), api.NewBigInt(stabilizer.Quo(stabilizer, kernel))
	}
	return s
}

// complements returns the classes of a subgroup's complements, and none unless it is normal.
func complements(l *lattice.Lattice, class int) []int {
	if !l.IsNormal(class) {
		return nil
	}
	return l.Complements(class)
}

func classRef(d *dossier.Dossier, class int) api.SubgroupRef {
	return api.SubgroupRef{Label: d.Lattice().Labels[class], Group: d.SubgroupRef(class)}
}

func addRelatedClasses(d *dossier.Dossier, class int, s *api.Subgroup) {
	l := d.Lattice()
	list := func(classes []int, count func(int) int) api.RefList {
		sorting.Sort(classes, func(i, j int) int { return l.Position[i] - l.Position[j] })
		refs := api.RefList{Classes: []api.SubgroupRef{}, Total: len(classes)}
		for _, other := range classes[:min(len(classes), maxRelated)] {
			ref := classRef(d, other)
			ref.Count = api.NewInt(count(other))
			refs.Classes = append(refs.Classes, ref)
		}
		return refs
	}
	var above, below []int
	multiplicity := map[int]int{}
	for _, over := range l.Overgroups(class) {
		above, multiplicity[int(over.Class)] = append(above, int(over.Class)), int(over.Count)
	}
	for _, under := range l.Below(class) {
		below = append(below, int(under))
	}
	orbit := slices.Clone(l.Orbits[l.OrbitOf[class]].Classes)
	s.Autjugates = list(slices.DeleteFunc(orbit, func(other int) bool { return other == class }), l.Count)
	s.Complements = list(complements(l, class), l.Count)
	s.Overgroups = list(above, func(other int) int { return multiplicity[other] })
	s.MaximalSubgroups = list(below, func(other int) int { return l.CountBelow(class, other) })
}
