package api

// IdentifyRequest asks which group the text defines.
type IdentifyRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (IdentifyRequest) Op() (string, *Identity) { return "identify", nil }

// Identity names a group.
type Identity struct {
	Label *string `json:"label"` // null outside the library, or if the group is not identified
	Name  string  `json:"name"`
	Order Int     `json:"order"`
	// Note says why there is no label, if the library has the groups of this order.
	Note string `json:"note,omitempty"`
}

// IsomorphismRequest asks whether two groups are isomorphic.
type IsomorphismRequest struct {
	Group string `json:"group"`
	Other string `json:"other"`
}

// Op implements Request.
func (IsomorphismRequest) Op() (string, *Isomorphism) { return "isomorphism", nil }

// Isomorphism is a yes with a map, or a no with a reason.
type Isomorphism struct {
	Isomorphic bool `json:"isomorphic"`
	// Map sends generators of the first group to elements of the second, each in its own notation. Large groups
	// that are recognised as the same come without it.
	Map []Image `json:"map,omitempty"`
	// Difference is the first invariant that tells the groups apart, if a simple one does.
	Difference *Difference `json:"difference,omitempty"`
	// Reason is a sentence on how the answer is known.
	Reason string `json:"reason"`
}

// Image is an element and where a homomorphism sends it.
type Image struct {
	From string `json:"from"`
	To   string `json:"to"`
}

// Difference is an invariant with its values for two groups.
type Difference struct {
	Invariant string `json:"invariant"`
	Group     string `json:"group"`
	Other     string `json:"other"`
}

// BrowseRequest asks for the library's groups of one order, by number.
type BrowseRequest struct {
	Order int `json:"order"`
	Start int `json:"start,omitempty"` // how many to skip
	Limit int `json:"limit,omitempty"` // 100 if zero, and 1000 at most
}

// Op implements Request.
func (BrowseRequest) Op() (string, *Browse) { return "browse", nil }

// Browse is a page of the groups of one order.
type Browse struct {
	Total  int        `json:"total"`
	Groups []GroupRef `json:"groups"`
}

// CatalogueRequest asks how many groups of each order the catalogue holds.
type CatalogueRequest struct {
	// Start and Limit choose the orders. A Limit of 0 means all from Start on.
	Start int `json:"start,omitempty"`
	Limit int `json:"limit,omitempty"`
}

// Op implements Request.
func (CatalogueRequest) Op() (string, *Catalogue) { return "catalogue", nil }

// Catalogue gives the catalogue's extent.
type Catalogue struct {
	Total int `json:"total"`
	// MaxOrder is the largest order.
	MaxOrder int `json:"max_order"`
	// Counts[i] is the number of groups of order Start + i, and 0 for an order that the catalogue leaves out.
	Counts []int `json:"counts"`
	// Library is Counts with the orders that the catalogue leaves out but the library holds.
	Library []int `json:"library"`
}
