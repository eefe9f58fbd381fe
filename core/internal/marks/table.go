// Package marks computes tables of marks, and in the Burnside ring that they describe.
package marks

import (
	"cmp"
	"slices"

	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// The most classes of subgroups, and marks that are not zero, in a table.
const (
	MaxClasses = 20_000
	MaxMarks   = 4_000_000
)

// Table is a group's table of marks. Rows and columns are numbered as the embedded classes are, by ascending order,
// so it is lower triangular.
type Table struct {
	Group group.Group
	group.SubgroupClasses
	// Rows holds for each K the number of points of G/K that each H fixes, unless that is zero.
	Rows [][]group.Tally

	maximal [][]int         // by class: the classes of its maximal subgroups
	dress   [][]group.Tally // filled as asked for
}

// newTable returns a table whose marks are all unknown, and 0, but whose rows already list the classes that have one.
func newTable(g group.Group) *Table {
	t := &Table{Group: g, SubgroupClasses: g.SubgroupClasses()}
	n := t.Len()
	if n > MaxClasses {
		work.Limit("there are %d classes of subgroups, and a table of marks has at most %d", n, MaxClasses)
	}
	t.Rows, t.maximal, t.dress = make([][]group.Tally, n), make([][]int, n), make([][]group.Tally, n)
	inside, total := make([]bitset.Set, n), 0
	for k := range n {
		inside[k] = bitset.New(k + 1)
		inside[k].Add(k)
		for _, m := range t.maximal[k] {
			inside[k].AddAll(inside[m])
		}
		for _, over := range t.Overgroups(k) {
			t.maximal[over.Class] = append(t.maximal[over.Class], k)
		}
		if total += inside[k].Count(); total > MaxMarks {
			work.Limit("the table has more than the limit of %d marks that are not zero", MaxMarks)
		}
		g.Meter().Step(len(t.maximal[k]) * len(inside[k]))
	}
	all := make([]group.Tally, 0, total)
	for k := range n {
		start := len(all)
		for h := range inside[k].All() {
			all = append(all, group.Tally{Class: int32(h)})
		}
		t.Rows[k] = slices.Clip(all[start:])
	}
	return t
}

// ByCounting returns the table of g from the number of conjugates of each K that hold each H.
func ByCounting(g group.Group) *Table {
	t := newTable(g)
	for k, row := range t.Rows {
		g.Meter().Progress("Counting marks", k, t.Len())
		for i, mark := range row {
			row[i].Count = int32(t.Weyl(k) * t.holding(int(mark.Class), k))
		}
	}
	return t
}

// holding returns how many members of class k hold one of class h, given that some do.
func (t *Table) holding(h, k int) int {
	switch {
	case h == k || t.Count(k) == 1:
		return 1
	case t.Count(h) == 1:
		return t.Count(k)
	case t.Order(k) < 4*t.Order(h): // The index is 2 or 3, so H is maximal.
		return At(t.Overgroups(h), k)
	}
	return t.Containing(h, k)
}

// Index returns |G:K|, the degree of the action on the cosets of K.
func (t *Table) Index(k int) int { return t.Order(t.Len()-1) / t.Order(k) }

// Weyl returns |N(K):K|, the mark on the diagonal. It divides the whole row.
func (t *Table) Weyl(k int) int { return t.Index(k) / t.Count(k) }

// Mark returns the number of points of G/K that H fixes.
func (t *Table) Mark(k, h int) int { return At(t.Rows[k], h) }

// At returns the entry of a sparse row for one class.
func At(row []group.Tally, class int) int {
	i, found := slices.BinarySearchFunc(row, int32(class), func(t group.Tally, class int32) int { return cmp.Compare(t.Class, class) })
	if !found {
		return 0
	}
	return int(row[i].Count)
}

// sparse returns the entries that are not zero.
func sparse(entries []int) []group.Tally {
	var row []group.Tally
	for class, entry := range entries {
		if entry != 0 {
			row = append(row, group.Tally{Class: int32(class), Count: int32(entry)})
		}
	}
	return row
}
