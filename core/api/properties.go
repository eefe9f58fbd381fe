package api

// PropertiesRequest asks which of the named properties a group has.
type PropertiesRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (PropertiesRequest) Op() (string, *Properties) { return "properties", nil }

// Properties lists every property, true or not, and words the true ones.
type Properties struct {
	Properties []Property `json:"properties"`
	Sentence   Sentence   `json:"sentence"`
}

// Property is one yes-or-no fact about a group or a subgroup.
type Property struct {
	Key   string `json:"key"`   // a_group
	Words string `json:"words"` // an A-group
	// Holds is null when the property was not computed, and Reason then says why.
	Holds  *bool  `json:"holds"`
	Reason string `json:"reason,omitempty"`
}

// Sentence words the true properties, each followed by those that it implies.
type Sentence struct {
	// Text is the whole: "This group is nonabelian, monomial (hence solvable) and rational."
	Text string `json:"text"`
	// Parts join up to Text.
	Parts []SentencePart `json:"parts"`
}

// SentencePart is a run of a Sentence. Key is set when the run names a property.
type SentencePart struct {
	Text string `json:"text"`
	Key  string `json:"key,omitempty"`
}
