package api

// AutomorphismsRequest asks for the size of the automorphism group.
type AutomorphismsRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (AutomorphismsRequest) Op() (string, *Automorphisms) { return "automorphisms", nil }

// Automorphisms gives the orders of Aut(G), Inn(G) and Out(G).
type Automorphisms struct {
	Order        Int          `json:"order"`
	OrderFactors []PrimePower `json:"order_factors"`
	InnerOrder   Int          `json:"inner_order"`
	OuterOrder   Int          `json:"outer_order"`
	Label        *string      `json:"label"` // of Aut(G); null outside the catalogue
}

// AutomorphismGroupRequest asks for generators of Aut(G) and the names of Aut(G), Inn(G) and Out(G).
type AutomorphismGroupRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (AutomorphismGroupRequest) Op() (string, *AutomorphismGroup) { return "automorphism_group", nil }

// AutomorphismGroup describes Aut(G). A group that could not be named is called Aut(G) or Out(G).
type AutomorphismGroup struct {
	Aut   GroupRef `json:"aut"`
	Inner GroupRef `json:"inner"`
	Outer GroupRef `json:"outer"`
	// Domain holds generators of G, and each of Generators gives their images.
	Domain     []string                `json:"domain"`
	Generators []AutomorphismGenerator `json:"generators"`
}

// AutomorphismGenerator is one of a set of generators of Aut(G).
type AutomorphismGenerator struct {
	Order  Int      `json:"order"`
	Inner  bool     `json:"inner"`
	Images []string `json:"images"`
}
