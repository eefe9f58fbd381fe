package api

// StructureRequest asks for the special subgroups, the Sylow subgroups and the series.
type StructureRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (StructureRequest) Op() (string, *Structure) { return "structure", nil }

// Structure holds the subgroups that every group has.
type Structure struct {
	Center     Special `json:"center"`
	Commutator Special `json:"commutator"`
	Frattini   Special `json:"frattini"`
	Fitting    Special `json:"fitting"`
	Radical    Special `json:"radical"`
	Socle      Special `json:"socle"`
	Sylow      []Sylow `json:"sylow"`
	// The distinct orders of three series' terms. Only the upper central series ascends.
	DerivedSeries      []Int `json:"derived_series"`
	LowerCentralSeries []Int `json:"lower_central_series"`
	UpperCentralSeries []Int `json:"upper_central_series"`
	// Series holds the terms of those three and of a chief series, which descends.
	Series []Series `json:"series"`
}

// Special is a subgroup known by the part that it plays.
type Special struct {
	// Role is center, commutator, frattini, fitting, radical, socle, sylow-P, or a series' kind and a term's
	// place in it, as in derived-0. It is accepted wherever a subgroup label is, and diagram nodes list theirs.
	Role     string    `json:"role"`
	Order    Int       `json:"order"`
	Group    GroupRef  `json:"group"`
	Quotient *GroupRef `json:"quotient,omitempty"` // if normal
}

// Sylow is a class of Sylow subgroups.
type Sylow struct {
	Special
	Prime Int `json:"prime"`
	Count Int `json:"count"`
}

// Series is a chain of normal subgroups.
type Series struct {
	Kind  string    `json:"kind"` // derived, chief, lower_central or upper_central
	Terms []Special `json:"terms"`
	// Note says why terms are left out, if some are.
	Note string `json:"note,omitempty"`
}
