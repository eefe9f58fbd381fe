package tablefile

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// table finds the headers by the block's shape. A square block has headers unless its corner is an ordinary entry.
func (g grid) table() *Table {
	checkOrder(max(g.to-g.from, g.width()) - 1)
	body := withNamesFirst(g.rows[g.from:g.to])
	width := len(body[0].cells)
	var columns []string
	hasRowNames := false
	switch {
	case len(body) == width-1 && g.from > 0 && len(g.rows[g.from-1].cells) == width-1:
		columns, hasRowNames = g.rows[g.from-1].cells, true
	case len(body) == width && hasCorner(body):
		columns, body, hasRowNames = body[0].cells[1:], body[1:], true
	case len(body) == width+1:
		columns, body = body[0].cells, body[1:]
	case len(body) == width-1 && g.isWhole() && !hasCorner(body):
		hasRowNames = true
	case len(body) != width || !g.isWhole():
		g.rejectShape()
	}
	if !g.isWhole() && g.to < len(g.rows) && len(g.rows[g.to].cells) >= max(width-1, 3) {
		g.rejectShape()
	}
	body, rows := slices.Clone(body), columns
	if hasRowNames {
		rows = nil
		for i, r := range body {
			rows, body[i].cells = append(rows, r.cells[0]), r.cells[1:]
		}
	}
	if hasRowNames && columns != nil {
		rejectLostCorner(body, rows, columns)
	}
	var notes []string
	if rows == nil {
		rows = impliedOrder(body)
		notes = []string{"The table has no headers, so its rows and columns are taken to be " + abridge(rows) + "."}
	}
	if columns == nil {
		columns = rows
	}
	t := fill(body, rows, columns)
	t.Notes = notes
	return t
}

// rejectLostCorner gives both readings of a table in which one entry is no header and stands in every row. A table
// without headers looks like that when its first cell is mistyped or empty.
func rejectLostCorner(body []row, rows, columns []string) {
	isHeader := func(cell string) bool {
		return slices.ContainsFunc(columns, func(header string) bool { return strings.EqualFold(header, cell) })
	}
	j := slices.IndexFunc(body[0].cells, func(cell string) bool { return !isHeader(cell) })
	if j < 0 || slices.ContainsFunc(body, func(r row) bool { return !slices.Contains(r.cells, body[0].cells[j]) }) {
		return
	}
	work.Fail(api.Invalid, "this table is not a group's: if it has no headers, its first cell should be %.40q; "+
		"if it has, then on line %d, %s·%s = %.40[1]q, which is not among its elements %[5]s", body[0].cells[j], body[0].line, rows[0], columns[j], abridge(columns))
}

// withNamesFirst looks for a column that holds the other columns' headers, under a corner that is not one of them.
// It moves that to the front, and drops the columns that no row is named for, such as one of remarks.
func withNamesFirst(body []row) []row {
	headers := body[0].cells
	for k, corner := range headers {
		names := map[string]bool{}
		for _, r := range body[1:] {
			names[r.cells[k]] = true
		}
		kept := []int{k}
		for j, header := range headers {
			if names[header] {
				kept = append(kept, j)
			}
		}
		if names[corner] || len(kept) != len(body) || len(body) < 3 || slices.ContainsFunc(body[1:], func(r row) bool { return slices.Contains(r.cells, corner) }) {
			continue
		}
		arranged := make([]row, len(body))
		for i, r := range body {
			arranged[i].line = r.line
			for _, j := range kept {
				arranged[i].cells = append(arranged[i].cells, r.cells[j])
			}
		}
		return arranged
	}
	return body
}

// isWhole reports whether the rows beside the block are too short to be part of the table, as titles and footers are.
func (g grid) isWhole() bool {
	isShort := func(i int) bool { return i < 0 || i >= len(g.rows) || len(g.rows[i].cells) <= max(1, g.width()/2) }
	return isShort(g.from-1) && isShort(g.to) && isShort(g.to+1)
}

// hasCorner reports whether the first cell is no element, or is one but stands in the first row twice.
func hasCorner(body []row) bool {
	corner := body[0].cells[0]
	elsewhere := slices.ContainsFunc(body[1:], func(r row) bool { return slices.Contains(r.cells[1:], corner) })
	return len(body) > 1 && (!elsewhere || slices.Contains(body[0].cells[1:], corner) && sameCells(body[0].cells[1:], body[1].cells[1:]))
}

func sameCells(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

// rejectShape names the first line beside the block that is nearly as long as its rows, if there is one.
func (g grid) rejectShape() {
	for _, i := range []int{g.to, g.from - 1} {
		if 0 <= i && i < len(g.rows) && len(g.rows[i].cells) > g.width()/2 && (i > 0 || len(g.rows[i].cells) != g.width()-1) {
			work.Fail(api.Invalid, "line %d of the table has %d filled cells, but line %d has %d", g.rows[i].line, len(g.rows[i].cells), g.rows[g.from].line, g.width())
		}
	}
	work.Fail(api.Invalid, "a multiplication table is square, but lines %d to %d hold %d rows of %d cells", g.rows[g.from].line, g.rows[g.to-1].line, g.to-g.from, g.width())
}

// impliedOrder returns the elements of a table without headers, in the order of its rows. Numbers that count from 0
// or 1 are in their own order. Otherwise the identity's row is the order, and it equals the identity's column.
func impliedOrder(body []row) []string {
	counts := map[string]int{}
	for _, r := range body {
		for _, cell := range r.cells {
			counts[cell]++
		}
	}
	// A mistyped name is rarer than the true ones.
	common := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) })
	if len(common) < len(body) {
		work.Fail(api.Invalid, "this table is not a group's: it has %d rows, but only %d different entries", len(body), len(common))
	}
	sorted := slices.SortedFunc(slices.Values(common[:len(body)]), func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	first, _ := strconv.Atoi(sorted[0])
	counting := first == 0 || first == 1
	for i, name := range sorted {
		counting = counting && name == strconv.Itoa(first+i)
	}
	for k, r := range body {
		if !counting && sameCells(r.cells, sorted) && slices.EqualFunc(body, r.cells, func(r row, cell string) bool { return r.cells[k] == cell }) {
			return r.cells
		}
	}
	return sorted
}

func abridge(names []string) string {
	if len(names) > 6 {
		names = append(slices.Clone(names[:4]), "…", names[len(names)-1])
	}
	return strings.Join(names, ", ")
}

// fill reads the entries, given the element of each row and column.
func fill(body []row, rows, columns []string) *Table {
	numbers := map[string]int{}
	for i, name := range columns {
		if _, twice := numbers[name]; twice {
			work.Fail(api.Invalid, "the table has two columns for %.40q", name)
		}
		if numbers[name] = i; len(name) > MaxNameLength {
			work.Limit("an element's name may have at most %d bytes", MaxNameLength)
		}
	}
	// A spreadsheet may put a capital at the start of a cell. That is harmless unless case tells two names apart.
	folded := map[string]int{}
	for i, name := range columns {
		folded[strings.ToLower(name)] = i
	}
	number := func(name string) (int, bool) {
		x, known := numbers[name]
		if !known && len(folded) == len(columns) {
			x, known = folded[strings.ToLower(name)]
		}
		return x, known
	}
	t := &Table{Names: slices.Clone(columns), Products: make([][]int32, len(columns))}
	for i, r := range body {
		x, known := number(rows[i])
		if !known {
			work.Fail(api.Invalid, "line %d of the table is the row of %.40q, but the columns are %s", r.line, rows[i], abridge(columns))
		} else if t.Products[x] != nil {
			work.Fail(api.Invalid, "line %d of the table is a second row for %.40q", r.line, rows[i])
		}
		t.Names[x] = rows[i]
		for j, cell := range r.cells {
			product, known := number(cell)
			if !known {
				work.Fail(api.Invalid, "this table is not a group's: on line %d, %s·%s = %.40q, which is not among its elements %s", r.line, rows[i], columns[j], cell, abridge(columns))
			}
			t.Products[x] = append(t.Products[x], int32(product))
		}
	}
	return t
}
