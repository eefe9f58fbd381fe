package api

// SummaryRequest asks for a group's order and first properties.
type SummaryRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (SummaryRequest) Op() (string, *Summary) { return "summary", nil }

// Summary holds a group's order and first properties.
type Summary struct {
	Order           Int          `json:"order"`
	OrderFactors    []PrimePower `json:"order_factors"`
	Exponent        Int          `json:"exponent"`
	ExponentFactors []PrimePower `json:"exponent_factors"`
	Abelian         bool         `json:"abelian"`
	Cyclic          bool         `json:"cyclic"`
	Nilpotent       bool         `json:"nilpotent"`
	Supersolvable   bool         `json:"supersolvable"`
	Solvable        bool         `json:"solvable"`
	Perfect         bool         `json:"perfect"`
	Simple          bool         `json:"simple"`
	Metabelian      bool         `json:"metabelian"`
	AGroup          bool         `json:"a_group"`
	ZGroup          bool         `json:"z_group"`
	NilpotencyClass *int         `json:"nilpotency_class"` // null unless nilpotent
	DerivedLength   *int         `json:"derived_length"`   // null unless solvable
	// Abelianization holds the prime powers of G/G′ and InvariantFactors its invariant factors, both ascending.
	Abelianization   []Int `json:"abelianization"`
	InvariantFactors []Int `json:"invariant_factors"`
	// CompositionFactors holds their orders, ascending. SimpleFactors names the distinct ones in that order.
	CompositionFactors []Int          `json:"composition_factors"`
	SimpleFactors      []SimpleFactor `json:"simple_factors"`
}

// SimpleFactor is a composition factor with the number of times that it occurs.
type SimpleFactor struct {
	Group        GroupRef `json:"group"`
	Multiplicity int      `json:"multiplicity"`
}
