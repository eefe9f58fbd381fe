// Package repack turns the Small Groups library's own tables, for the orders that the catalogue leaves out, into the
// files that package library reads. docs/library.md describes both encodings.
package repack

import (
	"encoding/json"
	"math/big"
)

// tables is the output of build/export/smallgroups-rest.g. Maps are by order. Places in a table count from 1, and a
// 0 is a hole.
type tables struct {
	// Counts has the number of groups to expect for each multiple of 128.
	Counts            []int
	Patterns, Endings []string
	Whole             map[int][]whole
	Characters        map[int][]characterTable
	Operations        map[int]struct {
		Codes  []*big.Int
		Lists  [][]int `json:"codelist"`
		ListOf []int   `json:"styps"`
	}
	Automorphisms map[int]struct {
		Bases []int      `json:"2syl"`
		Codes []*big.Int `json:"oper"`
	}
	SignRuns []struct {
		Sets    []int `json:"ops"`
		Lengths []int `json:"nrs"`
	}
	SignSets          []*big.Int
	Automorphisms1536 struct {
		Bases  []int      `json:"2syl"`
		CodeOf []int      `json:"opsn"`
		Codes  []*big.Int `json:"opsops"`
	}
	Tails1536 [][]*big.Int
}

// whole is a group that is stored by itself.
type whole struct {
	Code         *big.Int
	Permutations [][]int
}

// characterTable has an entry for each 2-group, or if Places is set only for those that it names.
type characterTable struct {
	Places  []int   `json:"pos"`
	Entries []entry `json:"val"`
}

// entry is a number or a list.
type entry struct {
	number *big.Int
	list   []int
}

// UnmarshalJSON implements json.Unmarshaler.
func (e *entry) UnmarshalJSON(text []byte) error {
	if text[0] == '[' {
		return json.Unmarshal(text, &e.list)
	}
	return json.Unmarshal(text, &e.number)
}

// code is a natural number that is read as digits, the lowest first.
type code struct{ rest *big.Int }

func newCode(n *big.Int) code { return code{new(big.Int).Set(n)} }

func (c code) take(radix int) int {
	var digit big.Int
	c.rest.QuoRem(c.rest, big.NewInt(int64(radix)), &digit)
	return int(digit.Int64())
}

// takeAll returns the next n digits, the highest first.
func (c code) takeAll(n, radix int) []int {
	digits := make([]int, n)
	for i := range digits {
		digits[n-1-i] = c.take(radix)
	}
	return digits
}

// takeSparse reads n values: a bit for each that tells whether it is there, and then a digit for each that is.
func (c code) takeSparse(n, radix int) []int {
	values := make([]int, n)
	for i := range values {
		values[i] = c.take(2)
	}
	for i, present := range values {
		if present == 1 {
			values[i] = c.take(radix)
		}
	}
	return values
}

// members returns the places, from 1, of a number's ones.
func members(set *big.Int) (places []int) {
	for i := range set.BitLen() {
		if set.Bit(i) == 1 {
			places = append(places, i+1)
		}
	}
	return places
}
