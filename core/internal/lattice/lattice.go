// Package lattice answers questions about the labelled poset of a group's classes of subgroups.
package lattice

import (
	"slices"

	"groupscope/core/internal/group"
	"groupscope/core/internal/label"
	"groupscope/core/internal/sorting"
)

// Lattice is the poset of conjugacy classes of subgroups. A class is always given by its number in the embedded
// SubgroupClasses.
type Lattice struct {
	Group group.Group
	group.SubgroupClasses
	*label.Subgroups
	// HasAutomorphisms tells whether Orbits are those of Aut(G), and not single classes.
	HasAutomorphisms bool

	// Computed when first asked for.
	below   [][]int32
	byLabel map[string]int
	moebius map[int]int // by orbit
}

// New returns the lattice of g, given automorphisms that generate Aut(G) with the inner ones, if they are known.
func New(g group.Group, elements *label.Classes, outer []group.Automorphism, known bool) *Lattice {
	l := &Lattice{Group: g, SubgroupClasses: g.SubgroupClasses(), HasAutomorphisms: known, moebius: map[int]int{}}
	if known {
		l.Subgroups = label.NewSubgroups(l.SubgroupClasses, elements, outer)
	} else {
		l.Subgroups = label.NewSubgroupsWithoutAutomorphisms(l.SubgroupClasses, elements)
	}
	return l
}

// Top returns the class of the group itself. That of the trivial subgroup is 0.
func (l *Lattice) Top() int { return l.Len() - 1 }

// IsNormal reports whether class i is one normal subgroup.
func (l *Lattice) IsNormal(i int) bool { return l.Count(i) == 1 }

// IsMaximal reports whether the subgroups of class i are maximal.
func (l *Lattice) IsMaximal(i int) bool {
	over := l.Overgroups(i)
	return len(over) == 1 && int(over[0].Class) == l.Top()
}

// OrbitSize returns how many subgroups are in the orbit of class i.
func (l *Lattice) OrbitSize(i int) int { return l.Count(i) * len(l.Orbits[l.OrbitOf[i]].Classes) }

// IsCharacteristic reports whether class i is known to be one characteristic subgroup.
func (l *Lattice) IsCharacteristic(i int) bool { return l.HasAutomorphisms && l.OrbitSize(i) == 1 }

// Below returns the classes of the maximal subgroups of a member of class i, in the order of their labels.
func (l *Lattice) Below(i int) []int32 {
	if l.below == nil {
		below := make([][]int32, l.Len())
		for _, class := range l.Sorted {
			for _, over := range l.Overgroups(class) {
				below[over.Class] = append(below[over.Class], int32(class))
			}
		}
		l.below = below
	}
	return l.below[i]
}

// CountBelow returns how many members of class j are maximal in one member of class i. It counts the pairs twice.
func (l *Lattice) CountBelow(i, j int) int {
	for _, over := range l.Overgroups(j) {
		if int(over.Class) == i {
			return int(over.Count) * l.Count(j) / l.Count(i)
		}
	}
	return 0
}

// Find returns the class with a label, or the first class of the orbit with that label.
func (l *Lattice) Find(text string) (class int, found bool) {
	if l.byLabel == nil {
		l.byLabel = make(map[string]int, l.Len()+len(l.Orbits))
		for class, text := range l.Labels {
			l.byLabel[text] = class
		}
		for _, orbit := range l.Orbits {
			l.byLabel[orbit.Label] = orbit.Classes[0]
		}
	}
	class, found = l.byLabel[text]
	return class, found
}

// SortedMembers returns the subgroups of class i by their ascending lists of elements. Their labels count from 1.
func (l *Lattice) SortedMembers(i int) []group.Group {
	type member struct {
		subgroup group.Group
		elements []group.Element
	}
	var members []member
	for h := range l.Members(i) {
		members = append(members, member{h, slices.Sorted(h.Elements())})
	}
	sorting.Sort(members, func(a, b member) int { return slices.Compare(a.elements, b.elements) })
	sorted := make([]group.Group, len(members))
	for k, m := range members {
		sorted[k] = m.subgroup
	}
	return sorted
}

// CoreOrder returns the order of the core of class i, which is made of the classes of elements wholly inside it.
func (l *Lattice) CoreOrder(i int) int {
	if l.IsNormal(i) {
		return l.Order(i)
	}
	order := 0
	for _, tally := range l.Gassmann(i) {
		if l.Group.Classes().Size(int(tally.Class)).Int64() == int64(tally.Count) {
			order += int(tally.Count)
		}
	}
	return order
}

// Complements returns the classes of complements of a normal subgroup, in the order of their labels.
func (l *Lattice) Complements(normal int) []int {
	inside := make([]bool, l.Group.Classes().Len())
	for _, tally := range l.Gassmann(normal)[1:] {
		inside[tally.Class] = true
	}
	var complements []int
	for _, class := range l.Sorted {
		if l.Order(class) == l.Order(l.Top())/l.Order(normal) &&
			!slices.ContainsFunc(l.Gassmann(class), func(t group.Tally) bool { return inside[t.Class] }) {
			complements = append(complements, class)
		}
	}
	return complements
}

// Moebius returns μ(H,G) for H in class i: 1 for G, and otherwise minus the sum over all subgroups above H.
func (l *Lattice) Moebius(i int) int {
	mu, known := l.moebius[l.OrbitOf[i]]
	if known {
		return mu
	}
	if i == l.Top() {
		mu = 1
	}
	for _, j := range l.Above(i)[1:] {
		if muAbove := l.Moebius(j); muAbove != 0 {
			mu -= muAbove * l.Containing(i, j)
		}
	}
	l.moebius[l.OrbitOf[i]] = mu
	return mu
}

// Above returns the given classes and then all others that hold a member of one.
func (l *Lattice) Above(classes ...int) []int {
	return l.reach(classes, func(i int, visit func(int)) {
		for _, over := range l.Overgroups(i) {
			visit(int(over.Class))
		}
	})
}

// Beneath returns the given classes and then all others with a member inside a member of one.
func (l *Lattice) Beneath(classes ...int) []int {
	return l.reach(classes, func(i int, visit func(int)) {
		for _, j := range l.Below(i) {
			visit(int(j))
		}
	})
}

func (l *Lattice) reach(start []int, neighbours func(i int, visit func(int))) []int {
	var reached []int
	seen := make([]bool, l.Len())
	visit := func(j int) {
		if !seen[j] {
			seen[j], reached = true, append(reached, j)
		}
	}
	for _, i := range start {
		visit(i)
	}
	for k := 0; k < len(reached); k++ {
		neighbours(reached[k], visit)
	}
	l.Group.Meter().Step(l.Len()/8 + 50*len(reached))
	return reached
}
