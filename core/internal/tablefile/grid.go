package tablefile

import (
	"encoding/csv"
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

// tidy returns a cell with single spaces, and a whole number as 1 where a program has written 1.0 or 1E+00.
func tidy(cell string) string {
	if strings.ContainsFunc(cell, func(c rune) bool { return c <= ' ' || c > '~' }) {
		cell = strings.Join(strings.Fields(strings.ReplaceAll(cell, "\u200b", "")), " ")
	}
	if len(cell) < 30 && (strings.Contains(cell, ".0") || strings.Contains(cell, "E+0") || strings.Contains(cell, "e+0")) {
		if number, err := strconv.ParseFloat(cell, 64); err == nil && number == float64(int32(number)) {
			return strconv.Itoa(int(number))
		}
	}
	return cell
}
