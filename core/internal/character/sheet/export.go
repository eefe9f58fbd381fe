package sheet

import (
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"

	"groupscope/core/api"
)

// grid returns the table as it is printed, and the number of its heading rows. Two columns head each row: its label,
// and its type or, in a rational table, its Schur index.
func (s *Sheet) grid(notation api.ValueNotation) (lines [][]string, headings int) {
	whole := s.Whole(notation)
	lines = [][]string{{"class", "type"}, {"size", ""}}
	if s.Rational {
		lines[0] = []string{"division", "Schur index"}
	}
	for _, p := range s.Primes {
		lines = append(lines, []string{strconv.Itoa(p) + "P", ""})
	}
	for _, column := range whole.Classes {
		for i, text := range append([]string{column.Label, string(column.Size)}, column.Powers...) {
			lines[i] = append(lines[i], text)
		}
	}
	for _, row := range whole.Characters {
		mark := "HCR"[row.Indicator+1:][:1]
		if row.SchurIndex != nil {
			mark = known(*row.SchurIndex, "unknown")
		}
		lines = append(lines, append([]string{row.Label, mark}, row.Values...))
	}
	return lines, 2 + len(s.Primes)
}

func known(bounds api.Bounds, otherwise string) string {
	if bounds.Lower != bounds.Upper {
		return otherwise
	}
	return string(bounds.Lower)
}

// CSV writes the table as comma-separated values, with the minus sign that spreadsheets read.
func (s *Sheet) CSV(notation api.ValueNotation) string {
	var text strings.Builder
	lines, _ := s.grid(notation)
	if err := csv.NewWriter(&text).WriteAll(lines); err != nil {
		panic(err)
	}
	return strings.ReplaceAll(text.String(), "−", "-")
}

// LaTeX writes the table as a tabular environment, which needs no package.
func (s *Sheet) LaTeX(decimal bool) string {
	var text strings.Builder
	notation := api.LaTeXValues
	if decimal {
		notation = api.Decimals
	}
	lines, headings := s.grid(notation)
	greek := strings.NewReplacer("Σχ", `$\Sigma\chi$`, "χ", `$\chi$`)
	text.WriteString(`\begin{tabular}{lc|*{` + strconv.Itoa(s.Size) + "}{r}}\n")
	for i, line := range lines {
		if i == headings {
			text.WriteString("\\hline\n")
		}
		for j := 2; i >= headings && j < len(line); j++ {
			line[j] = "$" + strings.ReplaceAll(line[j], "−", "-") + "$"
		}
		line[0] = greek.Replace(line[0])
		text.WriteString(strings.Join(line, " & ") + " \\\\\n")
	}
	return text.String() + "\\end{tabular}\n"
}

// GAP writes input that binds tbl: to a character table, or for a rational sheet to a record. The name is a label
// or other text of ours, which needs no escaping.
func (s *Sheet) GAP(name string) string {
	whole := s.Whole(api.GAPValues)
	list := func(item func(i int) string) string {
		items := make([]string, s.Size)
		for i := range items {
			items[i] = item(i)
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	var text strings.Builder
	field := func(key string, item func(i int) string) { fmt.Fprintf(&text, "tbl.%s := %s;;\n", key, list(item)) }
	order := func(j int) string { return string(whole.Classes[j].Order) }
	columnName := func(j int) string { return `"` + whole.Classes[j].Label + `"` }
	rowName := func(i int) string {
		return `"` + strings.NewReplacer("Σ", "sum ", "χ", "chi").Replace(s.label(i)) + `"`
	}
	values := func(i int) string { return "\n  [" + strings.Join(whole.Characters[i].Values, ", ") + "]" }

	fmt.Fprintf(&text, "tbl := rec(Identifier := %q, Size := %d, UnderlyingCharacteristic := 0, ComputedPowerMaps := []);;\n", name, s.GroupOrder)
	for _, p := range s.Primes {
		field("ComputedPowerMaps["+strconv.Itoa(p)+"]", func(j int) string { return strconv.Itoa(s.power(j, p) + 1) })
	}
	if s.Rational {
		field("DivisionNames", columnName)
		field("OrdersDivisions", order)
		field("SizesDivisions", func(j int) string { return string(whole.Classes[j].Size) })
		field("CharacterNames", rowName)
		field("SchurIndices", func(i int) string { return known(*whole.Characters[i].SchurIndex, "fail") })
		field("RationalCharacters", values)
		return text.String()
	}
	field("OrdersClassRepresentatives", order)
	field("SizesCentralizers", func(j int) string {
		_, _, size := s.column(j)
		return strconv.Itoa(s.GroupOrder / size)
	})
	field("Irr", values)
	fmt.Fprintf(&text, "ConvertToCharacterTable(tbl);;\nSetClassNames(tbl, %s);\nSetCharacterNames(tbl, %s);\n", list(columnName), list(rowName))
	return text.String()
}
