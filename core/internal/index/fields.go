// Package index holds the search index: one stored column for each fact that is known of every catalogue group.
// docs/search.md gives the format.
package index

// Kind is the type of a field's values, all of which are stored as text. The empty text stands for unknown.
type Kind int

// The kinds.
const (
	Integer  Kind = iota // in decimal; -1 for none
	Boolean              // yes or no
	Group                // a label, or just the order of a group outside the catalogue
	List                 // [2,4,12]
	Multiset             // 1^1,2^3,3^2
)

// Field is a stored fact, under LMFDB's name where it has one.
type Field struct {
	Name string
	Kind Kind
}

// Fields lists the stored facts. A row holds its values in this order.
var Fields = []Field{
	{"exponent", Integer}, {"nilpotency_class", Integer}, {"derived_length", Integer}, {"composition_length", Integer},
	{"rank", Integer}, {"aut_order", Integer}, {"outer_order", Integer}, {"commutator_count", Integer},
	{"permutation_degree", Integer}, {"transitive_degree", Integer},
	{"irrC_degree", Integer}, {"irrR_degree", Integer}, {"irrQ_degree", Integer},
	{"linC_degree", Integer}, {"linR_degree", Integer}, {"linQ_degree", Integer},
	{"number_conjugacy_classes", Integer}, {"number_autjugacy_classes", Integer}, {"number_divisions", Integer},
	{"number_subgroups", Integer}, {"number_subgroup_classes", Integer}, {"number_normal_subgroups", Integer},
	{"number_characteristic_subgroups", Integer},
	{"abelian", Boolean}, {"cyclic", Boolean}, {"nilpotent", Boolean}, {"solvable", Boolean}, {"supersolvable", Boolean},
	{"metabelian", Boolean}, {"metacyclic", Boolean}, {"simple", Boolean}, {"perfect", Boolean},
	{"almost_simple", Boolean}, {"quasisimple", Boolean}, {"Agroup", Boolean}, {"Zgroup", Boolean},
	{"monomial", Boolean}, {"rational", Boolean},
	{"direct_product", Boolean}, {"semidirect_product", Boolean}, {"wreath_product", Boolean},
	{"center_label", Group}, {"commutator_label", Group}, {"central_quotient", Group}, {"abelian_quotient", Group},
	{"frattini_label", Group}, {"aut_group", Group}, {"outer_group", Group},
	{"schur_multiplier", List}, {"order_stats", Multiset},
}

// Unknown is the value of a fact that was not computed.
const Unknown = ""

// Place returns where a field stands in Fields, or -1.
func Place(name string) int {
	for i, field := range Fields {
		if field.Name == name {
			return i
		}
	}
	return -1
}
