package structure

import (
	"math/big"

	"groupscope/core/internal/group"
)

// A large group may have too many conjugacy classes and maximal subgroups to list. Its back end can then give any of
// these answers in its own way, and this package takes them where they are offered.
type (
	// WithChiefSeries has a chief series that descends from the group to 1 through its derived series.
	WithChiefSeries interface{ ChiefSeries() []group.Group }
	// WithSimpleFactors has a copy of the simple group of which a non-abelian factor of that series is a power.
	WithSimpleFactors interface{ SimpleFactor(i int) group.Group }
	// WithPrimeCores has the largest normal p-subgroups.
	WithPrimeCores interface{ PrimeCore(p int) group.Group }
	// WithSocle has the socle.
	WithSocle interface{ Socle() group.Group }
	// WithMinimalNormalSubgroups has them all, by ascending order.
	WithMinimalNormalSubgroups interface{ MinimalNormalSubgroups() []group.Group }
	// WithFrattini has the Frattini subgroup.
	WithFrattini interface{ Frattini() group.Group }
	// WithExponent has the exponent.
	WithExponent interface{ Exponent() *big.Int }
)
