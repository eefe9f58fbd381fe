package api

// DecompositionsRequest asks how a group is made from smaller ones.
type DecompositionsRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (DecompositionsRequest) Op() (string, *Decompositions) { return "decompositions", nil }

// Decompositions lists the ways to write a group as a product, the simplest of each kind first. A list is null when
// it is not computed, and Limits then says why.
type Decompositions struct {
	// Names are the group's names without an operator, such as S4 and PGL(2,3).
	Names []string `json:"names"`
	// Direct holds the indecomposable direct factors, the abelian ones first and by prime.
	Direct []DirectFactor `json:"direct"`
	// Semidirect is for normal subgroups that have a complement but are not direct factors.
	Semidirect []Extension `json:"semidirect"`
	Nonsplit   []Extension `json:"nonsplit"`
	// Undecided is for normal subgroups where the search for a complement met a limit.
	Undecided []Extension     `json:"undecided"`
	Wreath    []WreathProduct `json:"wreath"`

	Limits DecompositionLimits `json:"limits"`
}

// DecompositionLimits says why lists are not computed.
type DecompositionLimits struct {
	Direct     *Error `json:"direct,omitempty"`
	Extensions *Error `json:"extensions,omitempty"`
	Wreath     *Error `json:"wreath,omitempty"`
}

// DirectFactor is an indecomposable group with how often it occurs.
type DirectFactor struct {
	Group  GroupRef `json:"group"`
	Copies int      `json:"copies"`
}

// Extension stands for the Count normal subgroups of one type that have a quotient of one type.
type Extension struct {
	Normal   GroupRef `json:"normal"`
	Quotient GroupRef `json:"quotient"`
	Count    int      `json:"count"`
	// Subgroup is the label of the first of them. It is empty where subgroups have no labels.
	Subgroup string `json:"subgroup,omitempty"`
}

// WreathProduct is Base wr Top, where Top is transitive on Degree points.
type WreathProduct struct {
	Base   GroupRef `json:"base"`
	Top    GroupRef `json:"top"`
	Degree int      `json:"degree"`
	// Subgroup is the label of the normal subgroup that is a direct power of Base, or empty.
	Subgroup string `json:"subgroup,omitempty"`
}

// NamesakesRequest asks which other groups fit a name such as C3:D4, which opens the one group that the catalogue
// calls so.
type NamesakesRequest struct {
	Group string `json:"group"`
	// Thorough allows a search that can take many seconds.
	Thorough bool `json:"thorough,omitempty"`
}

// Op implements Request.
func (NamesakesRequest) Op() (string, *Namesakes) { return "namesakes", nil }

// Namesakes has an entry for each N:H or N.H in the text that fits other groups, or may.
type Namesakes struct {
	Parts []Namesake `json:"parts"`
}

// Namesake lists the first 100 of the Total other groups that fit a name.
type Namesake struct {
	Name   string     `json:"name"`
	Others []GroupRef `json:"others"`
	Total  int        `json:"total"`
	// Limit says why they were not searched for. Searchable is then set if a thorough request would do so.
	Limit      *Error `json:"limit,omitempty"`
	Searchable bool   `json:"searchable,omitempty"`
}
