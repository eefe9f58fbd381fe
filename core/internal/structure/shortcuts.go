package structure

import (
	"math/big"

	"groupscope/core/internal/group"
)

// Shortcuts is a group that can answer without its conjugacy classes and maximal subgroups, which a large group may
// have too many of. This package uses them wherever a back end has them.
type Shortcuts interface {
	// ChiefSeries descends from the group to 1 through its derived series. For each factor that is not abelian,
	// simple holds a copy of the simple group of which it is a power.
	ChiefSeries() (series, simple []group.Group)
	// PrimeCore returns the largest normal p-subgroup.
	PrimeCore(p int) group.Group
	Socle() group.Group
	// Supplement returns a maximal subgroup that does not hold a solvable normal subgroup, or nil if all do.
	Supplement(solvable group.Group) group.Group
	Exponent() *big.Int
}
