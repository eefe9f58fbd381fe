package api

// SubgroupRequest asks about one subgroup H of a group G.
type SubgroupRequest struct {
	Group string `json:"group"`
	// Subgroup is the label of a diagram node, or a role.
	Subgroup string `json:"subgroup"`
}

// Op implements Request.
func (SubgroupRequest) Op() (string, *Subgroup) { return "subgroup", nil }

// SubgroupRef points at a conjugacy class of subgroups.
type SubgroupRef struct {
	Label string   `json:"label"`
	Group GroupRef `json:"group"`
	// Count is set in lists: how many members of the class stand in the list's relation to H.
	Count Int `json:"count,omitempty"`
}

// Subgroup holds the facts of a subgroup H of G.
type Subgroup struct {
	Label string `json:"label"` // of its conjugacy class: 12.c1.a1
	// FullLabel has the group's label in front. It is empty outside the catalogue.
	FullLabel  string   `json:"full_label,omitempty"`
	Group      GroupRef `json:"group"`
	Ambient    GroupRef `json:"ambient"`
	Index      Int      `json:"index"`
	Exponent   Int      `json:"exponent"`
	Generators []string `json:"generators"`
	Roles      []string `json:"roles"`

	NilpotencyClass *int       `json:"nilpotency_class"`
	DerivedLength   *int       `json:"derived_length"`
	Normal          bool       `json:"normal"`
	Characteristic  *bool      `json:"characteristic"` // null if not known
	Properties      []Property `json:"properties"`
	Sentence        Sentence   `json:"sentence"`

	Conjugates Int `json:"conjugates"`
	// OrbitSize counts the subgroups in H's orbit under Aut(G), and Autjugates lists its other conjugacy classes.
	OrbitSize  Int     `json:"orbit_size"`
	Autjugates RefList `json:"autjugates"`

	Normalizer    SubgroupRef `json:"normalizer"`
	Centralizer   SubgroupRef `json:"centralizer"`
	Core          SubgroupRef `json:"core"`
	NormalClosure SubgroupRef `json:"normal_closure"`
	Quotient      *GroupRef   `json:"quotient"` // null unless normal
	// Complements is empty unless H is normal.
	Complements      RefList `json:"complements"`
	Overgroups       RefList `json:"minimal_overgroups"`
	MaximalSubgroups RefList `json:"maximal_subgroups"`

	WeylGroup       GroupRef `json:"weyl_group"`       // N(H)/C(H)
	ProjectiveImage GroupRef `json:"projective_image"` // H/(H ∩ Z(G))
	Moebius         Int      `json:"moebius"`
	// AutOrder is |Aut(H)|. The stabilizer of H in Aut(G) maps to Aut(H), with an image and a kernel of these orders.
	AutOrder               Int `json:"aut_order"`
	RestrictionImageOrder  Int `json:"restriction_image_order"`
	RestrictionKernelOrder Int `json:"restriction_kernel_order"`
}

// RefList is a list of classes of subgroups, cut after the first 100 of Total.
type RefList struct {
	Classes []SubgroupRef `json:"classes"`
	Total   int           `json:"total"`
}
