package api

// Code is the kind of an Error.
type Code string

// The error codes.
const (
	Syntax       Code = "syntax"        // the text cannot be read
	Invalid      Code = "invalid"       // well formed but meaningless, or an unknown op
	UnknownGroup Code = "unknown_group" // no group has this name or label
	Ambiguous    Code = "ambiguous"     // several groups fit; see Candidates
	Infinite     Code = "infinite"      // the group is proved infinite
	Limit        Code = "limit"         // the message names the limit and its value
	Cancelled    Code = "cancelled"     // the caller gave up
	Unavailable  Code = "unavailable"   // stored data could not be loaded
	Internal     Code = "internal"      // a recovered panic, always a bug
)

// Error says why a request has no result.
type Error struct {
	Code    Code   `json:"code"`
	Message string `json:"message"`
	// Position counts the Unicode code points of the input that come before the fault.
	Position *int `json:"position,omitempty"`
	// Candidates are the groups that an ambiguous name fits.
	Candidates []GroupRef `json:"candidates,omitempty"`
	// Suggestions are inputs that the user may have meant.
	Suggestions []string `json:"suggestions,omitempty"`
	// Retry is an input for the same group that allows the computation more room.
	Retry string `json:"retry,omitempty"`
}

func (e *Error) Error() string { return e.Message }
