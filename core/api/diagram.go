package api

// Equivalence says which subgroups share a node.
type Equivalence string

// The equivalences. The empty one means Conjugacy.
const (
	Conjugacy    Equivalence = "conjugacy"
	Automorphism Equivalence = "automorphism"
	Equality     Equivalence = "equality" // the full lattice, for small groups
)

// Selection says which subgroups are shown.
type Selection string

// The selections. The empty one means AllSubgroups.
const (
	AllSubgroups Selection = "all"
	OnlyNormal   Selection = "normal"
	OnlyMaximal  Selection = "maximal" // the group and its maximal subgroups
)

// DiagramRequest asks for a subgroup diagram's nodes and edges.
type DiagramRequest struct {
	Group string      `json:"group"`
	UpTo  Equivalence `json:"up_to,omitempty"`
	Only  Selection   `json:"only,omitempty"`
	// Top and Bottom are subgroup labels or roles that bound an interval. Either may be empty.
	Top    string `json:"top,omitempty"`
	Bottom string `json:"bottom,omitempty"`
	// Limit is the most nodes to return: 100 if zero, and 2000 at most.
	Limit int `json:"limit,omitempty"`
}

// Op implements Request.
func (DiagramRequest) Op() (string, *Diagram) { return "subgroup_diagram", nil }

// Diagram is a Hasse diagram, its nodes by descending order.
type Diagram struct {
	Nodes []Node `json:"nodes"`
	// UpTo is the equivalence used. A diagram asked for with none, and too large, may come up to automorphism.
	UpTo Equivalence `json:"up_to"`
	// Total counts the nodes of the whole diagram that was asked for.
	Total Int `json:"total"`
	// Note is set when Nodes is not that whole diagram. It is a sentence on what is shown in its place.
	Note string `json:"note,omitempty"`
}

// Node is a class of subgroups in a Diagram.
type Node struct {
	// Label is 12.c1.a1 up to conjugacy, 12.c1 up to automorphism, and 12.c1.a1.2 for a single subgroup.
	Label          string    `json:"label"`
	Group          GroupRef  `json:"group"`
	Quotient       *GroupRef `json:"quotient,omitempty"` // if normal
	PrimeFactors   int       `json:"prime_factors"`      // of the order, with multiplicity
	Count          Int       `json:"count"`              // the subgroups that the node stands for
	Normal         bool      `json:"normal"`
	Characteristic *bool     `json:"characteristic"`       // null if not known
	Roles          []string  `json:"roles,omitempty"`      // see Special
	Generators     []string  `json:"generators,omitempty"` // in the full lattice
	// Contains holds the labels of the nodes directly below.
	Contains []string `json:"contains"`
}

// ProfileRequest asks for the isomorphism types of the subgroups of each order.
type ProfileRequest struct {
	Group string      `json:"group"`
	UpTo  Equivalence `json:"up_to,omitempty"`
	Only  Selection   `json:"only,omitempty"`
}

// Op implements Request.
func (ProfileRequest) Op() (string, *Profile) { return "subgroup_profile", nil }

// Profile has a row for each subgroup order, descending.
type Profile struct {
	Rows []ProfileRow `json:"rows"`
}

// ProfileRow lists the isomorphism types of one order, the most frequent first.
type ProfileRow struct {
	Order Int           `json:"order"`
	Types []ProfileType `json:"types"`
}

// ProfileType counts the classes of subgroups of one type and, among normal subgroups, of one quotient.
type ProfileType struct {
	Group    GroupRef  `json:"group"`
	Quotient *GroupRef `json:"quotient,omitempty"`
	Classes  Int       `json:"classes"`
	Labels   []string  `json:"labels"` // of the first 20 classes
}
