package api

// ModularCurveRequest asks about the modular curve of a group that is given as a subgroup H of GL(2,Z/N).
type ModularCurveRequest struct {
	Group string `json:"group"`
}

// Op implements Request.
func (ModularCurveRequest) Op() (string, *ModularCurve) { return "modular_curve", nil }

// ModularCurve holds a modular curve's invariants. If it has several components, all from Degree on describe one.
type ModularCurve struct {
	// Modulus is N, and Level is the least modulus that H could be given with.
	Modulus int `json:"modulus"`
	Level   int `json:"level"`
	// Index is that of H in GL(2,Z/N).
	Index       Int  `json:"index"`
	HasMinusOne bool `json:"contains_minus_one"`
	// Components is the index of the determinants of H among the units.
	Components int `json:"components"`
	// Degree is that of the map to the j-line.
	Degree    int         `json:"degree"`
	Genus     int         `json:"genus"`
	Cusps     int         `json:"cusps"`
	Widths    []CuspWidth `json:"cusp_widths"`
	Elliptic2 int         `json:"elliptic_points_2"`
	Elliptic3 int         `json:"elliptic_points_3"`
}

// CuspWidth counts the cusps of one width.
type CuspWidth struct {
	Width int `json:"width"`
	Count int `json:"count"`
}
