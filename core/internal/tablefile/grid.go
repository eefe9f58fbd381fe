package tablefile

import (
	"cmp"
	"encoding/csv"
	"maps"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// row is a line's cells that are not empty.
type row struct {
	line  int
	cells []string
}

// grid is the rows that one separator gives, of which rows[from:to] are the largest block of one width.
type grid struct {
	rows     []row
	from, to int
}

func (g grid) width() int { return len(g.rows[g.from].cells) }

// size counts the block's cells, as far as they make a square.
func (g grid) size() int { return min(g.width(), g.to-g.from+1) * min(g.to-g.from, g.width()+1) }

// readGrid tries each separator. It takes the first that gives a group, and otherwise the one with the largest block.
func readGrid(meter *work.Meter, text string) *Table {
	text = withoutRules(text)
	var grids []grid
	for _, separator := range "\t;,|&: " {
		if meter.Step(16 * len(text)); strings.ContainsRune(text, separator) {
			if g := split(text, separator); g.rows != nil && g.width() > 1 {
				grids = append(grids, g)
			}
		}
	}
	for _, g := range grids {
		var t *Table
		if failure := work.Run(func() { t = g.table(); t.Group(meter) }); failure == nil {
			return t
		} else if failure.Code == api.Cancelled || failure.Code == api.Internal {
			panic(failure)
		}
	}
	grids = slices.DeleteFunc(grids, func(g grid) bool { return len(g.rows) < 2 })
	if len(grids) == 0 {
		return nil
	}
	return slices.MaxFunc(grids, func(a, b grid) int { return a.size() - b.size() }).table()
}

// withoutRules blanks the lines that only draw a rule or steer a program, and LaTeX's marks for the ends of rows.
func withoutRules(text string) string {
	if strings.Contains(text, `\\`) && strings.Contains(text, "&") {
		text = strings.NewReplacer("\\\\\n", "\n", `\\`, "\n", `\hline`, "", `\midrule`, "", `\toprule`, "", `\bottomrule`, "", "$", "").Replace(text)
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		line = strings.TrimSpace(line)
		isRule := strings.Trim(line, "-+=:| ") == "" && (strings.Contains(line, "--") || strings.Contains(line, "=="))
		if isRule || strings.HasPrefix(line, "sep=") || strings.HasPrefix(line, `\begin`) || strings.HasPrefix(line, `\end`) {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n")
}

func split(text string, separator rune) grid {
	if separator == ' ' {
		text = strings.NewReplacer("|", " ", "\t", " ").Replace(text)
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, true
	var g grid
	from := 0
	for record, err := reader.Read(); err == nil && len(g.rows) <= 2*MaxOrder; record, err = reader.Read() {
		for i, cell := range record {
			record[i] = tidy(cell)
		}
		if record = slices.DeleteFunc(record, func(cell string) bool { return cell == "" }); len(record) == 0 {
			continue
		}
		line, _ := reader.FieldPos(0)
		if g.rows = append(g.rows, row{line, record}); len(record) != len(g.rows[from].cells) {
			from = len(g.rows) - 1
		}
		if block := (grid{g.rows, from, len(g.rows)}); block.size() > g.size() || from == g.from {
			g = block
		}
	}
	return g
}

// tidy returns a cell with single spaces, and a whole number without the decimals that a spreadsheet may add.
func tidy(cell string) string {
	if strings.ContainsFunc(cell, func(c rune) bool { return c <= ' ' || c > '~' }) {
		cell = strings.Join(strings.Fields(strings.ReplaceAll(cell, "\u200b", "")), " ")
	}
	if whole, decimals, found := strings.Cut(cell, "."); found && len(decimals) < 3 && decimals != "" && strings.Trim(decimals, "0") == "" && isInteger(whole) {
		return whole
	}
	return cell
}

func isInteger(text string) bool {
	_, err := strconv.Atoi(text)
	return err == nil
}

// table finds the headers by the block's shape. A square block has headers unless its corner is an ordinary entry.
func (g grid) table() *Table {
	body, width := g.rows[g.from:g.to], g.width()
	checkOrder(max(len(body), width) - 1)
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

// isWhole reports whether the rows beside the block are too short to be part of the table, as titles and footers are.
func (g grid) isWhole() bool {
	isShort := func(i int) bool { return i < 0 || i >= len(g.rows) || len(g.rows[i].cells) <= max(1, g.width()/2) }
	return isShort(g.from-1) && isShort(g.to) && isShort(g.to+1)
}

// hasCorner reports whether the first cell is no element, or is one but stands in the first row twice.
func hasCorner(body []row) bool {
	corner := body[0].cells[0]
	elsewhere := slices.ContainsFunc(body[1:], func(r row) bool { return slices.Contains(r.cells[1:], corner) })
	return len(body) > 1 && (!elsewhere || slices.Contains(body[0].cells[1:], corner) && slices.Contains(body[0].cells[1:], body[1].cells[0]) && sameCells(body[0].cells[1:], body[1].cells[1:]))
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
	t := &Table{Names: columns, Products: make([][]int32, len(columns))}
	for i, r := range body {
		x, known := numbers[rows[i]]
		if !known {
			work.Fail(api.Invalid, "line %d of the table is the row of %.40q, which has no column", r.line, rows[i])
		} else if t.Products[x] != nil {
			work.Fail(api.Invalid, "line %d of the table is a second row for %.40q", r.line, rows[i])
		}
		for j, cell := range r.cells {
			product, known := numbers[cell]
			if !known {
				work.Fail(api.Invalid, "this table is not a group's: on line %d, %s·%s = %.40q, which is not one of its elements", r.line, rows[i], columns[j], cell)
			}
			t.Products[x] = append(t.Products[x], int32(product))
		}
	}
	return t
}
