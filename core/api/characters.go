package api

// CharactersRequest asks for the whole complex character table.
type CharactersRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (CharactersRequest) Op() (string, *Characters) { return "characters", nil }

// Characters is a complex character table, with rows and columns in the order of their labels.
type Characters struct {
	Primes     []int             `json:"primes"` // of the group's order, ascending
	Classes    []CharacterColumn `json:"classes"`
	Characters []CharacterRow    `json:"characters"`
}

// CharacterColumn heads a column: a conjugacy class, or in the rational table a division.
type CharacterColumn struct {
	Label string `json:"label"`
	Order Int    `json:"order"`
	Size  Int    `json:"size"`
	// Powers holds the labels of the p-th powers, for the primes of the group's order.
	Powers []string `json:"powers"`
}

// CharacterRow is an irreducible character, or in the rational table the sum of a Galois orbit of them.
type CharacterRow struct {
	Label string `json:"label"` // 3a2, or 3a for the orbit
	// Degree is the value at the identity.
	Degree int `json:"degree"`
	// Indicator is Frobenius and Schur's: 1 for real type, 0 for complex and -1 for quaternionic.
	Indicator int `json:"indicator"`
	// SchurIndex is set in the rational table.
	SchurIndex *Bounds `json:"schur_index,omitempty"`
	// Values is set by the op characters, in GAP's notation.
	Values []string `json:"values,omitempty"`
}

// Bounds is what is proved of a number. It is known when the two are equal.
type Bounds struct {
	Lower Int `json:"lower"`
	Upper Int `json:"upper"`
}

// ValueNotation is a way to write character values.
type ValueNotation string

// The notations.
const (
	Radicals     ValueNotation = "radicals" // (−1+√5)/2, and roots of unity outside quadratic fields; the default
	RootsOfUnity ValueNotation = "roots"    // ζ₅+ζ₅⁻¹
	Decimals     ValueNotation = "decimal"  // 0.618, rounded
	GAPValues    ValueNotation = "gap"      // E(5)+E(5)^4
	LaTeXValues  ValueNotation = "latex"    // \frac{-1+\sqrt{5}}{2}
)

// CharacterTableRequest asks for a window of the complex or the rational table.
type CharacterTableRequest struct {
	Group    string        `json:"group"`
	Rational bool          `json:"rational,omitempty"`
	Notation ValueNotation `json:"notation,omitempty"`
	// Row and Column say how many to skip. Rows and Columns say how many to give: 64 if zero, and 512 at most.
	Row     int `json:"row,omitempty"`
	Column  int `json:"column,omitempty"`
	Rows    int `json:"rows,omitempty"`
	Columns int `json:"columns,omitempty"`
}

// Op implements Request.
func (CharacterTableRequest) Op() (string, *CharacterTable) { return "character_table", nil }

// CharacterTable is a window of a table.
type CharacterTable struct {
	// Size is the number of rows of the whole table, and of its columns.
	Size    int               `json:"size"`
	Primes  []int             `json:"primes"`
	Rows    []CharacterRow    `json:"rows"`
	Columns []CharacterColumn `json:"columns"`
	// Cells gives each value of the window, by row and column, as a place in Values.
	Cells  [][]int  `json:"cells"`
	Values []string `json:"values"`
	// Widths gives about how many digits wide each column of the whole table is. If it is short, its last serves
	// the rest. RowWidth does the same for the labels of the rows.
	Widths   []int `json:"widths"`
	RowWidth int   `json:"row_width"`
	// Factors is set when the table is that of an abelian group by formula, and lists its invariant factors.
	Factors []int `json:"factors,omitempty"`
}

// CharacterRequest asks about one irreducible character. The label of an orbit stands for its first member.
type CharacterRequest struct {
	Group     string `json:"group"`
	Character string `json:"character"`
	// ListSubgroups gives the kernel and the centre their labels above order 6144 too, which can take minutes.
	ListSubgroups bool `json:"list_subgroups,omitempty"`
}

// Op implements Request.
func (CharacterRequest) Op() (string, *Character) { return "character", nil }

// Character holds the facts of an irreducible character. All but its label are shared by its Galois orbit.
type Character struct {
	Label     string `json:"label"`
	Row       int    `json:"row"` // its place in the complex table
	Degree    int    `json:"degree"`
	Indicator int    `json:"indicator"`
	Faithful  bool   `json:"faithful"`
	// When the group's subgroups are not listed, Kernel and Center have a role for a label, or nothing.
	Kernel SubgroupRef `json:"kernel"`
	Center SubgroupRef `json:"center"`
	Image  GroupRef    `json:"image"`

	Field string `json:"field"` // of values: Q(√5)
	// FieldDegree is also the length of the Galois orbit.
	FieldDegree int    `json:"field_degree"`
	Conductor   int    `json:"conductor"`
	SchurIndex  Bounds `json:"schur_index"`
	// Rational is the label of the orbit's sum, and RationalRow its place in the rational table. They are left out
	// when that table is past its limit.
	Rational    string `json:"rational,omitempty"`
	RationalRow int    `json:"rational_row,omitempty"`
}

// CharacterDegreesRequest asks how many irreducible characters there are of each degree.
type CharacterDegreesRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (CharacterDegreesRequest) Op() (string, *CharacterDegrees) { return "character_degrees", nil }

// CharacterDegrees counts characters by their values at the identity, ascending.
type CharacterDegrees struct {
	Degrees []DegreeCounts `json:"degrees"`
	Total   DegreeCounts   `json:"total"` // its Degree is empty
	// Labels lists the complex characters, unless the table is by formula.
	Labels []string `json:"labels,omitempty"`
	// Monomial is null when it was not computed, and Note then says why.
	Monomial *bool  `json:"monomial"`
	Note     string `json:"note,omitempty"`
}

// DegreeCounts counts the irreducible characters of one degree, and the sums of Galois orbits of that degree.
type DegreeCounts struct {
	Degree   Int `json:"degree,omitempty"`
	Complex  Int `json:"complex"`
	Rational Int `json:"rational"`
}

// FaithfulDegreesRequest asks for the least degrees of faithful linear representations.
type FaithfulDegreesRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (FaithfulDegreesRequest) Op() (string, *FaithfulDegrees) { return "faithful_degrees", nil }

// FaithfulDegrees holds the least faithful degrees by field. Only those over Q can be unknown.
type FaithfulDegrees struct {
	Complex  FaithfulDegree `json:"complex"`
	Real     FaithfulDegree `json:"real"`
	Rational FaithfulDegree `json:"rational"`
	// RationalValued is for characters with rational values, whether or not rational matrices give them.
	RationalValued FaithfulDegree `json:"rational_valued"`
}

// FaithfulDegree holds the least degree of a faithful irreducible representation, and of any faithful one.
type FaithfulDegree struct {
	Irreducible *Bounds `json:"irreducible"` // null if there is none
	Any         Bounds  `json:"any"`
}

// CharacterConstruction is a way to make a character from others.
type CharacterConstruction string

// The constructions.
const (
	TensorProduct   CharacterConstruction = "tensor"
	SymmetricSquare CharacterConstruction = "symmetric"
	ExteriorSquare  CharacterConstruction = "exterior"
	Induced         CharacterConstruction = "induced"
)

// DecomposeCharacterRequest asks for the irreducible constituents of a character.
type DecomposeCharacterRequest struct {
	Group string                `json:"group"`
	Kind  CharacterConstruction `json:"kind"`
	// Character is what to square, or the first factor of a product, whose second is Other.
	Character string `json:"character,omitempty"`
	Other     string `json:"other,omitempty"`
	// Subgroup is the label or the role of the subgroup to induce from.
	Subgroup string `json:"subgroup,omitempty"`
}

// Op implements Request.
func (DecomposeCharacterRequest) Op() (string, *CharacterSums) { return "decompose_character", nil }

// CharacterSums holds one sum, or for induction one for each irreducible character of the subgroup.
type CharacterSums struct {
	Subgroup *GroupRef      `json:"subgroup,omitempty"`
	Sums     []CharacterSum `json:"sums"`
}

// CharacterSum is a character as a sum of irreducible ones.
type CharacterSum struct {
	// Of lists the labels of the characters that it is made from. For induction that is one of the subgroup's,
	// labelled by the same rules as the group's, and Kernel is that one's kernel, as a subgroup of the group.
	Of           []string      `json:"of"`
	Kernel       *SubgroupRef  `json:"kernel,omitempty"`
	Degree       Int           `json:"degree"`
	Constituents []Constituent `json:"constituents"`
}

// Constituent is an irreducible character with its multiplicity.
type Constituent struct {
	Label        string `json:"label"`
	Multiplicity int    `json:"multiplicity"`
}

// ExportCharactersRequest asks for a whole table as a file.
type ExportCharactersRequest struct {
	Group    string `json:"group"`
	Format   string `json:"format"` // csv, latex or gap
	Rational bool   `json:"rational,omitempty"`
	// Notation is for csv, where it is gap if empty. For latex, only decimal makes a difference.
	Notation ValueNotation `json:"notation,omitempty"`
}

// Op implements Request.
func (ExportCharactersRequest) Op() (string, *CharacterFile) { return "export_characters", nil }

// CharacterFile is a text file with a name that suits it.
type CharacterFile struct {
	Name string `json:"name"`
	Text string `json:"text"`
}
