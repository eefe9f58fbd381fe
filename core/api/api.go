// Package api holds the requests and results of the Groupscope engine, and nothing that computes, so that a page
// can link it without the engine. docs/api.md describes each op.
package api

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
)

// Request is a question whose answer is an R.
type Request[R any] interface {
	// Op returns the request's name on the wire, and a nil R that ties the request to its result type.
	Op() (string, *R)
}

// Encode returns the request as the JSON object that `groupscope batch` reads.
func Encode[R any](request Request[R]) ([]byte, error) {
	fields, err := json.Marshal(request)
	if err != nil {
		return nil, fmt.Errorf("encoding a request: %w", err)
	}
	op, _ := request.Op()
	head := `{"op":` + strconv.Quote(op)
	if len(fields) > len("{}") {
		head += ","
	}
	return append([]byte(head), fields[1:]...), nil
}

// Reply is the engine's answer on the wire. Exactly one field is set.
type Reply[R any] struct {
	Result *R     `json:"result,omitempty"`
	Error  *Error `json:"error,omitempty"`
}

// Progress tells how far a long computation has got. Total is 0 when the end is not known.
type Progress struct {
	Task  string `json:"task"`
	Done  int    `json:"done"`
	Total int    `json:"total"`
}

// Int is an integer of any size, in decimal.
type Int string

// NewInt returns n as an Int.
func NewInt(n int) Int { return Int(strconv.Itoa(n)) }

// NewBigInt returns n as an Int.
func NewBigInt(n *big.Int) Int {
	if n.IsInt64() {
		return Int(strconv.FormatInt(n.Int64(), 10))
	}
	return Int(n.String())
}

// PrimePower is one factor of a factorization.
type PrimePower struct {
	Prime    Int `json:"prime"`
	Exponent int `json:"exponent"`
}

// GroupRef names a group up to isomorphism.
type GroupRef struct {
	// Name is in LMFDB's style: C2^2:S4, C2*A5, SL(2,3), C2 wr C4, C4.D4. Several groups may share one.
	Name  string `json:"name"`
	Order Int    `json:"order"`
	// Label is the Small Groups label, such as 24.12. It is empty outside the catalogue.
	Label string `json:"label,omitempty"`
	// Input is text that opens exactly this group. It is empty when there is none.
	Input string `json:"input,omitempty"`
}
