package index

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"groupscope/core/internal/library"
)

// Version is part of the path of each of the index's files.
const Version = "v1"

// Path returns the file of a field's column, relative to the data folder.
func Path(field string) string { return "index/" + Version + "/" + field + ".bin" }

// Column holds one field for every catalogue group, by the group's position. A query tests each distinct value once
// and then scans the codes.
type Column struct {
	// Values holds the distinct values, ascending as numbers, with Unknown first if it occurs.
	Values []string
	// Codes holds each group's value, as its place in Values.
	Codes []int32
}

// NewColumn returns the column with the given value for each group.
func NewColumn(values []string) *Column {
	c := &Column{Values: slices.Clone(values), Codes: make([]int32, len(values))}
	slices.Sort(c.Values)
	c.Values = slices.Compact(c.Values)
	slices.SortFunc(c.Values, Compare)
	code := make(map[string]int32, len(c.Values))
	for i, value := range c.Values {
		code[value] = int32(i)
	}
	for i, value := range values {
		c.Codes[i] = code[value]
	}
	return c
}

// Value returns the value of the group at a position.
func (c *Column) Value(position int) string { return c.Values[c.Codes[position]] }

// Compare orders values by the numbers in them, from the left. Unknown is least, and then comes -1.
func Compare(a, b string) int {
	for a != "" && b != "" {
		x, y := leadingDigits(a), leadingDigits(b)
		if order := cmp.Or(x-y, strings.Compare(a[:max(x, 1)], b[:max(y, 1)])); order != 0 {
			return order
		}
		a, b = a[max(x, 1):], b[max(y, 1):]
	}
	return len(a) - len(b)
}

func leadingDigits(text string) int { return len(text) - len(strings.TrimLeft(text, "0123456789")) }

// Encode returns the column's file: a shard whose first record is the values, a line each, and whose other records
// are the lowest bytes of all the codes, then their next bytes, as far as any is not zero.
func (c *Column) Encode() ([]byte, error) {
	records := [][]byte{[]byte(strings.Join(c.Values, "\n"))}
	for shift := 0; shift == 0 || (len(c.Values)-1)>>shift > 0; shift += 8 {
		plane := make([]byte, len(c.Codes))
		for i, code := range c.Codes {
			plane[i] = byte(code >> shift)
		}
		records = append(records, plane)
	}
	return library.EncodeShard(records)
}

// DecodeColumn undoes Encode, for a catalogue of a given size.
func DecodeColumn(file []byte, groups int) (*Column, error) {
	records, err := library.DecodeShard(file)
	if err != nil {
		return nil, err
	}
	if len(records) < 2 || len(records) > 4 || slices.ContainsFunc(records[1:], func(plane []byte) bool { return len(plane) != groups }) {
		return nil, errors.New("it is not a column of this catalogue")
	}
	c := &Column{Values: strings.Split(string(records[0]), "\n"), Codes: make([]int32, groups)}
	for k, plane := range records[1:] {
		for i, b := range plane {
			c.Codes[i] |= int32(b) << (8 * k)
		}
	}
	if groups > 0 && int(slices.Max(c.Codes)) >= len(c.Values) {
		return nil, errors.New("it is damaged: a code has no value")
	}
	return c, nil
}
