package api

// Listing numbers the elements of a small group from 0, the identity. The teaching views refer to them by number.
type Listing struct {
	Elements []ListedElement `json:"elements"`
	// Generators are those of the view: the request's, or else the ones that a textbook would take.
	Generators []KeyedGenerator `json:"generators"`
	// Subgroup is the request's subgroup, if it has one.
	Subgroup *PlacedSubgroup `json:"subgroup,omitempty"`
	// Summary says in words what the view shows.
	Summary string `json:"summary"`
}

// ListedElement is an element in a Listing.
type ListedElement struct {
	// Text is the element as the group writes it, and as requests take it.
	Text string `json:"text"`
	// Name is what figures write: a short form of Text or, where that is long, a word in the generators.
	Name  string `json:"name"`
	Order int    `json:"order"`
}

// KeyedGenerator is a generator with the letter that stands for it.
type KeyedGenerator struct {
	Key     string `json:"key"`
	Element int    `json:"element"`
}

// Drawing is a figure as an SVG document, with its size in pixels.
type Drawing struct {
	SVG    string `json:"svg"`
	Width  int    `json:"width"`
	Height int    `json:"height"`
}

// MultiplicationTableRequest asks for the multiplication table, grouped by the left cosets of a subgroup.
type MultiplicationTableRequest struct {
	Group    string `json:"group"`
	Subgroup string `json:"subgroup,omitempty"` // a label or a role
	// Commuting colours the pairs that commute, and not the products.
	Commuting bool `json:"commuting,omitempty"`
}

// Op implements Request.
func (MultiplicationTableRequest) Op() (string, *MultiplicationTable) {
	return "multiplication_table", nil
}

// MultiplicationTable is a table whose rows and columns stand for the elements in Headings.
type MultiplicationTable struct {
	Listing
	Drawing
	Headings []int `json:"headings"`
	// Products[x][y] is xy.
	Products [][]int `json:"products"`
}

// CayleyDiagramRequest asks for a Cayley diagram, with its nodes coloured by the left cosets of a subgroup.
type CayleyDiagramRequest struct {
	Group      string   `json:"group"`
	Subgroup   string   `json:"subgroup,omitempty"`
	Generators []string `json:"generators,omitempty"`
	// Layout is rings, clusters, or empty for the clearest.
	Layout string `json:"layout,omitempty"`
	// Moved places nodes, as 1;ELEMENT:X:Y;ELEMENT:X:Y.
	Moved string `json:"moved,omitempty"`
	// Walk is a path to mark: the keys of generators, in upper case for their inverses.
	Walk string `json:"walk,omitempty"`
}

// Op implements Request.
func (CayleyDiagramRequest) Op() (string, *CayleyDiagram) { return "cayley_diagram", nil }

// CayleyDiagram has an arrow from each element x to xg for each generator g.
type CayleyDiagram struct {
	Listing
	Drawing
	// Steps[i][x] is x times generator i.
	Steps [][]int `json:"steps"`
	// Places holds the centre of each element's node.
	Places [][2]int `json:"places"`
}

// CycleGraphRequest asks for the cycle graph, with the elements of a subgroup marked.
type CycleGraphRequest struct {
	Group    string `json:"group"`
	Subgroup string `json:"subgroup,omitempty"`
}

// Op implements Request.
func (CycleGraphRequest) Op() (string, *CycleGraph) { return "cycle_graph", nil }

// CycleGraph has a cycle through the identity for each maximal cyclic subgroup.
type CycleGraph struct {
	Listing
	Drawing
	// Cycles lists the powers of a generator of each, from the identity.
	Cycles [][]int `json:"cycles"`
	// Generated holds the label of the subgroup that each element generates.
	Generated []string `json:"generated"`
}

// CosetsRequest asks for the left and the right cosets of a subgroup.
type CosetsRequest CycleGraphRequest

// Op implements Request.
func (CosetsRequest) Op() (string, *Cosets) { return "cosets", nil }

// Cosets lists the cosets xH and Hx, each with x first.
type Cosets struct {
	Listing
	Left  [][]int `json:"left"`
	Right [][]int `json:"right"`
	// Colours gives each element the colour of its left coset.
	Colours []string `json:"colours"`
}

// HomomorphismRequest asks whether a map of generators extends to a homomorphism.
type HomomorphismRequest struct {
	Group      string   `json:"group"`
	Target     string   `json:"target"`
	Generators []string `json:"generators,omitempty"`
	// Images are elements of the target, one for each generator. Those left out are the identity.
	Images []string `json:"images,omitempty"`
}

// Op implements Request.
func (HomomorphismRequest) Op() (string, *Homomorphism) { return "homomorphism", nil }

// Homomorphism holds either a Relation that fails, or the rest.
type Homomorphism struct {
	Listing
	Target Listing `json:"target"`
	Images []int   `json:"images"` // of the generators
	// Relation holds in the group, but its sides go to the two different elements Sides of the target.
	Relation string `json:"relation,omitempty"`
	Sides    []int  `json:"sides,omitempty"`
	// Map[x] is the image of x. Fibres are the cosets of the kernel, and Colours gives each element its fibre's.
	Map     []int           `json:"map,omitempty"`
	Fibres  [][]int         `json:"fibres,omitempty"`
	Colours []string        `json:"colours,omitempty"`
	Kernel  *PlacedSubgroup `json:"kernel,omitempty"`
	Image   *PlacedSubgroup `json:"image,omitempty"`
}
