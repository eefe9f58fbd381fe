package api

// CalculateRequest asks about elements of a group.
type CalculateRequest struct {
	Group string `json:"group"`
	// Elements lists words in the generators, or elements as the group writes them, with commas between. It may be empty.
	Elements string `json:"elements"`
}

// Op implements Request.
func (CalculateRequest) Op() (string, *Calculation) { return "calculate", nil }

// Calculation holds the elements asked about, and the generators that words may use.
type Calculation struct {
	// Notation is a sentence on how elements are written.
	Notation   string           `json:"notation"`
	Generators []NamedGenerator `json:"generators"`
	Elements   []Calculated     `json:"elements"`
}

// NamedGenerator is a generator with the name by which words refer to it.
type NamedGenerator struct {
	Name    string `json:"name"`
	Element string `json:"element"`
}

// Calculated is the value of a word. What is past a limit is left empty.
type Calculated struct {
	Text    string `json:"text"`
	Element string `json:"element"`
	Inverse string `json:"inverse"`
	Order   Int    `json:"order"`
	// Class is the label of the conjugacy class.
	Class       string    `json:"class,omitempty"`
	ClassSize   Int       `json:"class_size,omitempty"`
	Centralizer *GroupRef `json:"centralizer,omitempty"`
}

// GeneratedSubgroupRequest asks for the subgroup that elements generate, and for their centralizer.
type GeneratedSubgroupRequest CalculateRequest

// Op implements Request.
func (GeneratedSubgroupRequest) Op() (string, *GeneratedSubgroup) { return "generated_subgroup", nil }

// GeneratedSubgroup holds the subgroup that elements generate, and their centralizer unless that is past a limit.
type GeneratedSubgroup struct {
	Subgroup    PlacedSubgroup  `json:"subgroup"`
	Centralizer *PlacedSubgroup `json:"centralizer,omitempty"`
}

// PlacedSubgroup is a subgroup with its place among the group's subgroups.
type PlacedSubgroup struct {
	Group  GroupRef `json:"group"`
	Index  Int      `json:"index"`
	Normal bool     `json:"normal"`
	// Label is the subgroup's own, and Class is that of its conjugacy class. They are empty if the subgroups are past
	// a limit.
	Label string `json:"label,omitempty"`
	Class string `json:"class,omitempty"`
	// Elements lists the subgroup if it is small.
	Elements []string `json:"elements,omitempty"`
}
