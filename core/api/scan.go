package api

// ScanRequest is a search whose matches lie inside groups, and so are computed. The index narrows the catalogue to
// some candidates, which are then opened in turn.
type ScanRequest struct {
	Query string `json:"query"`
	// Limit is how many groups to list. It overrides the query's count.
	Limit *int `json:"limit,omitempty"`
	// Cursor is how many candidates to skip, and Slice how many to open. Without Slice, all the rest are.
	Cursor int `json:"cursor,omitempty"`
	Slice  int `json:"slice,omitempty"`
	// Seed orders the candidates of a query with search_type=Random, which stops at its first match.
	Seed uint32 `json:"seed,omitempty"`
}

// SubgroupSearchRequest looks for conjugacy classes of subgroups.
type SubgroupSearchRequest ScanRequest

// Op implements Request.
func (SubgroupSearchRequest) Op() (string, *Scan) { return "search_subgroups", nil }

// CharacterSearchRequest looks for irreducible complex characters.
type CharacterSearchRequest ScanRequest

// Op implements Request.
func (CharacterSearchRequest) Op() (string, *Scan) { return "search_characters", nil }

// ClassSearchRequest looks for conjugacy classes of elements.
type ClassSearchRequest ScanRequest

// Op implements Request.
func (ClassSearchRequest) Op() (string, *Scan) { return "search_classes", nil }

// Scan is what was found in one slice of the candidates.
type Scan struct {
	// Total counts the slice's groups that have a match, and Matches the matches.
	Total   int `json:"total"`
	Matches int `json:"matches"`
	// Candidates counts those of the whole search. Cursor is where the next slice starts, and Done is set if none is left.
	Candidates int  `json:"candidates"`
	Cursor     int  `json:"cursor"`
	Done       bool `json:"done"`
	// Reached is the label of the last group opened.
	Reached string `json:"reached,omitempty"`
	// Notes are sentences on what the search could not cover.
	Notes   []string       `json:"notes,omitempty"`
	Columns []SearchColumn `json:"columns"`
	Groups  []ScannedGroup `json:"groups"`
}

// ScannedGroup is a group with the first of its Count matches.
type ScannedGroup struct {
	GroupRef
	Count   int         `json:"count"`
	Matches []ScanMatch `json:"matches"`
}

// ScanMatch is a class of subgroups, a character or a class of elements.
type ScanMatch struct {
	Label string `json:"label"`
	// Rank ascends in the order that the query asks for, across groups and slices too.
	Rank  int          `json:"rank"`
	Cells []SearchCell `json:"cells"`
}

// For returns the request for subgroups, characters or classes.
func (r ScanRequest) For(kind SearchKind) Request[Scan] {
	switch kind {
	case CharacterSearch:
		return CharacterSearchRequest(r)
	case ClassSearch:
		return ClassSearchRequest(r)
	}
	return SubgroupSearchRequest(r)
}
