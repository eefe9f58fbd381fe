package api

// ClassesRequest asks for the conjugacy classes of elements.
type ClassesRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (ClassesRequest) Op() (string, *Classes) { return "classes", nil }

// Classes lists the conjugacy classes in the order of their labels.
type Classes struct {
	DivisionCount int     `json:"division_count"`
	Primes        []int   `json:"primes"` // of the group's order, ascending
	Classes       []Class `json:"classes"`
	// Notation is a sentence on how the representatives are written.
	Notation string `json:"notation"`
}

// Class is a conjugacy class of elements.
type Class struct {
	Label    string `json:"label"`    // 4B-1
	Division string `json:"division"` // 4B
	Order    Int    `json:"order"`
	Size     Int    `json:"size"`
	// Powers holds the labels of the p-th powers, for the primes of the group's order.
	Powers           []string `json:"powers"`
	CentralizerOrder Int      `json:"centralizer_order"`
	// Representative is plain text in which ^ marks an exponent: a^2*b, (1,2)(3,4), [[1,1],[0,1]].
	Representative string `json:"representative,omitempty"`
	// Autjugacy is the label of the first class in this one's orbit under Aut(G), if that is computed.
	Autjugacy string `json:"autjugacy,omitempty"`
}

// StatisticsRequest asks for counts by element order.
type StatisticsRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (StatisticsRequest) Op() (string, *Statistics) { return "statistics", nil }

// Statistics counts elements and their classes by element order, ascending.
type Statistics struct {
	Orders []OrderCounts `json:"orders"`
	Total  OrderCounts   `json:"total"` // its Order is empty
	// Note says why a count or a row is left out, if one is.
	Note string `json:"note,omitempty"`
}

// OrderCounts counts what has one element order.
type OrderCounts struct {
	Order     Int `json:"order,omitempty"`
	Elements  Int `json:"elements"`
	Classes   Int `json:"classes"`
	Divisions Int `json:"divisions"`
	Autjugacy Int `json:"autjugacy_classes,omitempty"` // empty when not computed
}
