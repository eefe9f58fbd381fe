package api

// InvariantsRequest asks how economically a group is generated and represented, and for its low homology.
type InvariantsRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (InvariantsRequest) Op() (string, *Invariants) { return "invariants", nil }

// Invariants holds each invariant, or null with an entry in NotComputed.
type Invariants struct {
	// Rank is the least number of generators, and Eulerian counts the generating tuples of that length up to automorphism.
	Rank     *int `json:"rank"`
	Eulerian *Int `json:"eulerian_function"`
	// The least degrees of a faithful action, and of a faithful transitive one.
	PermutationDegree *Int `json:"permutation_degree"`
	TransitiveDegree  *Int `json:"transitive_degree"`

	Abelianization AbelianGroup `json:"abelianization_group"`
	// SchurMultiplier holds the prime powers of H₂(G,Z), ascending. SchurGroup names it, even if they are too many.
	SchurMultiplier []Int         `json:"schur_multiplier"`
	SchurGroup      *AbelianGroup `json:"schur_multiplier_group"`
	// CommutatorLength is the least n ≥ 1 such that each element of G′ is a product of n commutators.
	CommutatorLength *int `json:"commutator_length"`

	Monomial   *bool `json:"monomial"`
	Rational   *bool `json:"rational"`
	Metacyclic *bool `json:"metacyclic"`

	NotComputed Omissions `json:"not_computed,omitempty"`
}

// AbelianGroup names an abelian group by its invariant factors, and in Primary by its factors of prime-power order.
type AbelianGroup struct {
	GroupRef
	Primary string `json:"primary"`
}

// Omission says why the value under a key of a result is null. The reason reads on from "Not computed, because".
type Omission struct {
	Key    string `json:"key"`
	Reason string `json:"reason"`
}

// Omissions lists what a result leaves out.
type Omissions []Omission

// Reason returns why a key's value is null, or "" if it is not.
func (o Omissions) Reason(key string) string {
	for _, omission := range o {
		if omission.Key == key {
			return omission.Reason
		}
	}
	return ""
}

// ConstructionsRequest asks for a short presentation and for permutations of the least degree.
type ConstructionsRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (ConstructionsRequest) Op() (string, *Constructions) { return "constructions", nil }

// Constructions holds each construction, or null with an entry in NotComputed.
type Constructions struct {
	Presentation *Presentation `json:"presentation"`
	Permutations *Permutations `json:"permutations"`
	// Notation is a sentence on how the group's elements are written.
	Notation    string    `json:"notation"`
	NotComputed Omissions `json:"not_computed,omitempty"`
}

// Presentation defines a group by generators and relations.
type Presentation struct {
	// Input is the whole as text that opens the group: <a,b | a^2=b^4=1, b^a=b^-1>.
	Input      string   `json:"input"`
	Generators []string `json:"generators"`
	Relations  []string `json:"relations"`
	// Elements writes each generator as an element of the group as it was entered.
	Elements   []string `json:"elements"`
	Polycyclic bool     `json:"polycyclic"`
	// Shortest is set when it is proved that no polycyclic presentation has fewer generators.
	Shortest bool `json:"shortest"`
}

// Permutations generates a faithful permutation representation of the least degree.
type Permutations struct {
	// Input is the whole as text that opens the group.
	Input  string `json:"input"`
	Degree int    `json:"degree"`
	// Generators are the images of the presentation's generators, if there is a presentation.
	Generators []string `json:"generators"`
}
