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
}

// Note states a convention that decided which group a text means.
type Note struct {
	Text string `json:"text"`
	// Other is the text that means what the other convention would have, if there is one.
	Other string `json:"other,omitempty"`
}
