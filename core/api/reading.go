package api

// ReadRequest asks how a text is read, without building its group.
type ReadRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (ReadRequest) Op() (string, *Reading) { return "read", nil }

// Reading tells how a text was read.
type Reading struct {
	// Description completes "Read as".
	Description string `json:"description"`
	// Name is the text in LMFDB's style. It is empty unless the text is made of names.
	Name string `json:"name,omitempty"`
	// Order is empty unless a formula gives it.
	Order Int    `json:"order,omitempty"`
	Notes []Note `json:"notes"`
	// Modular is set when the text gives a subgroup of GL(2,Z/N), which has a modular curve.
	Modular bool `json:"modular"`
}

// Note states a convention that decided which group a text means.
type Note struct {
	Text string `json:"text"`
	// Other is the text that means what the other convention would have, if there is one.
	Other string `json:"other,omitempty"`
}

// MaxFileBytes is the size of the largest file that is read.
const MaxFileBytes = 16 << 20

// ImportRequest asks for the text that defines the group in a file.
type ImportRequest struct {
	// Data is the file, which JSON holds in base 64.
	Data []byte `json:"data"`
}

// Op implements Request.
func (ImportRequest) Op() (string, *Import) { return "import", nil }

// Import is the group in a file.
type Import struct {
	// Group defines the group without the file.
	Group string `json:"group"`
	// Notes say what was assumed in reading the file.
	Notes []string `json:"notes"`
}
