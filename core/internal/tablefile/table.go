// Package tablefile reads a group's multiplication table as spreadsheets, Group Explorer and people write it, and
// checks that it is a group's.
package tablefile

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

// Limits on a file.
const (
	MaxOrder      = 2000
	MaxNameLength = 200
)

// Table is the multiplication table of a set, which need not be a group.
type Table struct {
	Names []string
	// Products[x][y] is xy.
	Products [][]int32
	// Notes say what was assumed in reading it.
	Notes []string
}

// Group is a group as its action on itself from the right. The identity is element 0.
type Group struct {
	Names      []string
	Generators []perm.Perm
}

// Read returns the table that a text holds, or nil if the text does not look like one.
func Read(meter *work.Meter, text string) *Table {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	start := strings.TrimSpace(text)
	switch {
	case strings.HasPrefix(start, "<") && (strings.Contains(text, "</") || strings.HasPrefix(start, "<?xml") || strings.Contains(text, "<multtable")):
		return readExplorerXML(text)
	case strings.HasPrefix(start, "{") && strings.Contains(text, `"multtable"`):
		return readExplorerJSON(text)
	}
	return readGrid(meter, text)
}

// Numbered returns the table whose rows hold the numbers from first on, which stand for the rows in turn.
func Numbered(rows [][]int, first int) *Table {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	checkOrder(len(rows))
	t := &Table{}
	for i, row := range rows {
		if len(row) != len(rows) {
			work.Fail(api.Invalid, "the table has %d rows, but the row of element %d has %d entries", len(rows), i+first, len(row))
		}
		products := make([]int32, len(row))
		for j, product := range row {
			if products[j] = int32(product - first); product < first || product >= first+len(rows) {
				work.Fail(api.Invalid, "this table is not a group's: %d·%d = %d, which is not among the elements %d to %d", i+first, j+first, product, first, first+len(rows)-1)
			}
		}
		t.Names, t.Products = append(t.Names, strconv.Itoa(i+first)), append(t.Products, products)
	}
	return t
}

func checkOrder(n int) {
	if n == 0 {
		work.Fail(api.Invalid, "the table has no rows")
	}
	if n > MaxOrder {
		work.Limit("a multiplication table may have at most %d rows", MaxOrder)
	}
}

// Group checks the axioms, and fails with a witness if one does not hold.
func (t *Table) Group(meter *work.Meter) *Group {
	reject := func(format string, elements ...int32) {
		names := make([]any, len(elements))
		for i, x := range elements {
			names[i] = t.Names[x]
		}
		work.Fail(api.Invalid, "this table is not a group's: "+format, names...)
	}
	n, mul := int32(len(t.Names)), t.Products
	meter.Step(8 * len(mul) * len(mul))
	for x := range n {
		inRow, inColumn := make([]int32, n), make([]int32, n)
		for y := range n {
			if seen := inRow[mul[x][y]]; seen > 0 {
				reject("%s·%s and %[1]s·%[3]s are both %s, so %[1]s has no inverse", x, seen-1, y, mul[x][y])
			}
			if seen := inColumn[mul[y][x]]; seen > 0 {
				reject("%[2]s·%[1]s and %[3]s·%[1]s are both %[4]s, so %[1]s has no inverse", x, seen-1, y, mul[y][x])
			}
			inRow[mul[x][y]], inColumn[mul[y][x]] = y+1, y+1
		}
	}
	identity := int32(slices.Index(mul[0], 0))
	for x := range n {
		if mul[x][identity] != x {
			reject("it has no identity, as only %s has %s·%[1]s = %[2]s, but %s·%[1]s = %[4]s", identity, 0, x, mul[x][identity])
		}
		if mul[identity][x] != x {
			reject("it has no identity, as only %s has %s·%[1]s = %[2]s, but %[1]s·%[3]s = %s", identity, 0, x, mul[identity][x])
		}
	}
	// Light's test: the elements g with (xg)y = x(gy) for all x and y are closed under products, so it is enough to
	// try generators. Each that passes at least doubles the subgroup reached.
	var generators []int32
	reached := t.closure(identity, nil)
	for g := range n {
		if reached[g] {
			continue
		}
		meter.Step(len(mul) * len(mul))
		for x := range n {
			for y := range n {
				if left, right := mul[mul[x][g]][y], mul[x][mul[g][y]]; left != right {
					reject("it is not associative, as (%s·%s)·%s = %s, but %[1]s·(%s·%s) = %[5]s", x, g, y, left, right)
				}
			}
		}
		generators = append(generators, g)
		reached = t.closure(identity, generators)
	}
	return t.regular(identity, generators)
}

// closure marks the products of some elements.
func (t *Table) closure(identity int32, generators []int32) []bool {
	reached := make([]bool, len(t.Names))
	reached[identity] = true
	for queue := []int32{identity}; len(queue) > 0; queue = queue[1:] {
		for _, g := range generators {
			if y := t.Products[queue[0]][g]; !reached[y] {
				reached[y], queue = true, append(queue, y)
			}
		}
	}
	return reached
}

// regular drops the generators that the others give, and moves the identity to the front.
func (t *Table) regular(identity int32, generators []int32) *Group {
	for i := len(generators) - 1; i >= 0; i-- {
		if others := slices.Delete(slices.Clone(generators), i, i+1); t.closure(identity, others)[generators[i]] {
			generators = others
		}
	}
	swap := perm.Identity(len(t.Names))
	swap[0], swap[identity] = identity, 0
	group := &Group{}
	for _, x := range swap {
		group.Names = append(group.Names, t.Names[x])
	}
	for _, g := range generators {
		group.Generators = append(group.Generators, perm.FromImages(len(swap), func(x int) int { return int(swap[t.Products[swap[x]][g]]) }))
	}
	return group
}
