package label

import (
	"cmp"
	"slices"
	"strconv"

	"groupscope/core/internal/group"
	"groupscope/core/internal/sorting"
)

// Subgroups labels the conjugacy classes of subgroups of a group. A class is always given by its number in
// group.SubgroupClasses.
type Subgroups struct {
	// Sorted lists the classes in the order of their labels, which is by ascending index, and Position undoes it.
	Sorted, Position []int
	Labels           []string
	// Orbits holds the orbits of Aut(G) in the order of their labels, and OrbitOf gives each class's place in it.
	// If Aut(G) is not known, each class stands alone there.
	Orbits  []Orbit
	OrbitOf []int
}

// Orbit is a set of conjugacy classes of subgroups, in the order of their labels.
type Orbit struct {
	Label   string
	Classes []int
}

// entry is something to be labelled among its peers. The vector decides its letters; its overgroups, and then its
// least class, decide its number.
type entry struct {
	classes    []int
	vector     []group.Tally
	overgroups []int
	label      string
}

// NewSubgroups labels classes index.a1.b2, given automorphisms that generate Aut(G) with the inner ones.
func NewSubgroups(subgroups group.SubgroupClasses, elements *Classes, outer []group.Automorphism) *Subgroups {
	s := newSubgroups(subgroups)
	least := group.Orbits(subgroups.Len(), len(outer), func(k, i int) int { return subgroups.Image(i, outer[k]) })
	orbits := make([][]int, subgroups.Len())
	for class, first := range least {
		orbits[first] = append(orbits[first], class)
	}
	autjugacy := elements.Autjugacy(outer)
	for class, first := range autjugacy {
		autjugacy[class] = elements.Position[first]
	}
	eachIndex(subgroups, func(index string, start, end int) {
		var peers []entry
		for _, orbit := range orbits[start:end] {
			if orbit != nil {
				peers = append(peers, entry{classes: orbit})
			}
		}
		for _, orbit := range rank(subgroups, peers, autjugacy, s.OrbitOf) {
			label, members := index+"."+orbit.label, singletons(orbit.classes)
			s.addOrbit(label, rank(subgroups, members, elements.Position, s.Position), func(e entry) string { return label + "." + e.label })
		}
	})
	return s
}

// NewSubgroupsWithoutAutomorphisms labels classes index._.A, in the order of the labels' conjugacy part.
func NewSubgroupsWithoutAutomorphisms(subgroups group.SubgroupClasses, elements *Classes) *Subgroups {
	s := newSubgroups(subgroups)
	eachIndex(subgroups, func(index string, start, end int) {
		var peers []entry
		for class := start; class < end; class++ {
			peers = append(peers, entry{classes: []int{class}})
		}
		for i, e := range rank(subgroups, peers, elements.Position, s.Position) {
			label := index + "._." + Letters(i, 'A')
			s.addOrbit(label, []entry{e}, func(entry) string { return label })
		}
	})
	return s
}

func newSubgroups(subgroups group.SubgroupClasses) *Subgroups {
	n := subgroups.Len()
	return &Subgroups{Position: make([]int, n), Labels: make([]string, n), OrbitOf: make([]int, n)}
}

func (s *Subgroups) addOrbit(label string, members []entry, labelOf func(entry) string) {
	start := len(s.Sorted)
	for _, member := range members {
		class := member.classes[0]
		s.Labels[class], s.Position[class], s.OrbitOf[class] = labelOf(member), len(s.Sorted), len(s.Orbits)
		s.Sorted = append(s.Sorted, class)
	}
	s.Orbits = append(s.Orbits, Orbit{label, slices.Clip(s.Sorted[start:])})
}

// eachIndex visits the runs of classes of one index, from index 1.
func eachIndex(subgroups group.SubgroupClasses, visit func(index string, start, end int)) {
	order := subgroups.Order(subgroups.Len() - 1)
	for end := subgroups.Len(); end > 0; {
		start := end - 1
		for start > 0 && subgroups.Order(start-1) == subgroups.Order(start) {
			start--
		}
		visit(strconv.Itoa(order/subgroups.Order(start)), start, end)
		end = start
	}
}

func singletons(classes []int) []entry {
	entries := make([]entry, len(classes))
	for i := range classes {
		entries[i].classes = classes[i : i+1]
	}
	return entries
}

// rank sorts peers and gives each its letters and number. elementRank orders, and may merge, the classes of
// elements in a Gassmann vector; subgroupRank does the same for overgroups, which are already labelled.
func rank(subgroups group.SubgroupClasses, peers []entry, elementRank, subgroupRank []int) []entry {
	if len(peers) == 1 {
		peers[0].label = "a1"
		return peers
	}
	for i := range peers {
		e := &peers[i]
		e.vector = regroup(subgroups.Gassmann(e.classes[0]), elementRank)
		for _, over := range subgroups.Overgroups(e.classes[0]) {
			e.overgroups = append(e.overgroups, subgroupRank[over.Class])
		}
		slices.Sort(e.overgroups)
		e.overgroups = slices.Compact(e.overgroups)
	}
	byLetters := func(a, b entry) int {
		if normalFirst := min(subgroups.Count(a.classes[0]), 2) - min(subgroups.Count(b.classes[0]), 2); normalFirst != 0 {
			return normalFirst
		}
		return slices.CompareFunc(a.vector, b.vector, compareTallies)
	}
	sorting.Sort(peers, func(a, b entry) int {
		return cmp.Or(byLetters(a, b), slices.Compare(a.overgroups, b.overgroups), a.classes[0]-b.classes[0])
	})
	letters, number := 0, 0
	for i := range peers {
		if number++; i > 0 && byLetters(peers[i-1], peers[i]) != 0 {
			letters, number = letters+1, 1
		}
		peers[i].label = LetterCode(letters) + strconv.Itoa(number)
	}
	return peers
}

func compareTallies(a, b group.Tally) int { return int(cmp.Or(a.Class-b.Class, a.Count-b.Count)) }

// regroup renumbers the classes of a Gassmann vector, and adds up those that get one number.
func regroup(vector []group.Tally, number []int) []group.Tally {
	renumbered := make([]group.Tally, len(vector))
	for i, tally := range vector {
		renumbered[i] = group.Tally{Class: int32(number[tally.Class]), Count: tally.Count}
	}
	slices.SortFunc(renumbered, compareTallies)
	merged := renumbered[:1]
	for _, tally := range renumbered[1:] {
		if last := &merged[len(merged)-1]; last.Class == tally.Class {
			last.Count += tally.Count
		} else {
			merged = append(merged, tally)
		}
	}
	return merged
}
