package library

import (
	"slices"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/work"
)

// The first integer of a record in the Presentations column.
const (
	PolycyclicRecord  = 0 // then d, the d relative orders, and the relations that dense.FromPolycyclic takes
	PermutationRecord = 1 // then d, the degree, and the images of d permutations
)

// Realization is a group as the library gives it. Class and subgroup labels depend on how its elements are
// numbered, so that numbering must never change.
type Realization struct {
	Group *dense.Group
	// Permutations is set for a group that is not solvable.
	Permutations *dense.Permutations
}

// Group returns a new copy of a library group whose order is at most dense.MaxOrder.
func (l *Library) Group(label Label) *dense.Group { return l.Realize(label).Group }

// Realize returns a new copy of a library group whose order is at most dense.MaxOrder.
func (l *Library) Realize(label Label) Realization {
	if label.Order > dense.MaxOrder {
		work.Limit("this needs the table of %s, and tables are built only up to order %d", label, dense.MaxOrder)
	}
	fields := l.Fields(label)
	if fields[0] == PolycyclicRecord {
		return Realization{Group: FromPolycyclic(l.meter, fields)}
	}
	g, permutations := dense.FromPermutations(l.meter, label.Order, slices.Collect(slices.Chunk(fields[3:], fields[2])))
	return Realization{g, permutations}
}

// FromPolycyclic returns the group of the integers of a PolycyclicRecord.
func FromPolycyclic(meter *work.Meter, fields []int) *dense.Group {
	d := fields[1]
	relativeOrders, rest, relations := fields[2:2+d], fields[2+d:], make([][]int, d)
	for i := range relations {
		relations[i], rest = rest[:d-i], rest[d-i:]
	}
	return dense.FromPolycyclic(meter, relativeOrders, relations)
}
