package main

import (
	"fmt"
	"io"

	"groupscope/core"
	"groupscope/core/api"
)

// shownCharacters is the size of the largest table that show prints whole.
const shownCharacters = 24

func init() {
	register("characters", "Print a character table as CSV, LaTeX or GAP input.", &characters{})
	addSection("characters", "Characters", 600, func(g string) api.Request[api.CharacterTable] {
		return api.CharacterTableRequest{Group: g, Rows: shownCharacters, Columns: shownCharacters}
	}, writeCharacters)
}

type characters struct {
	Group    []string `arg:"" help:"The group, such as A5, 480.60 or '(1,2,3,4), (1,2)'."`
	Format   string   `enum:"csv,latex,gap" default:"csv" help:"One of csv, latex and gap."`
	Rational bool     `help:"Print the rational table, with Schur indices."`
	Notation string   `enum:"gap,radicals,roots,decimal" default:"gap" help:"How CSV writes values: gap, radicals, roots or decimal."`
}

func (c *characters) Run(t *terminal) error {
	group, err := groupArgument(t, c.Group)
	if err != nil {
		return err
	}
	file, err := core.Ask(t.ctx, t.engine, api.ExportCharactersRequest{
		Group: group, Format: c.Format, Rational: c.Rational, Notation: api.ValueNotation(c.Notation),
	})
	if err != nil {
		return explain(group, err)
	}
	if _, err := io.WriteString(t.out, file.Text); err != nil {
		return fmt.Errorf("writing the table: %w", err)
	}
	return nil
}

func writeCharacters(s *sheet, table *api.CharacterTable) {
	labels, sizes := []string{"class"}, []string{"size"}
	for _, column := range table.Columns {
		labels, sizes = append(labels, column.Label), append(sizes, string(column.Size))
	}
	s.row(labels...)
	s.row(sizes...)
	for i, row := range table.Rows {
		cells := []string{row.Label}
		for _, place := range table.Cells[i] {
			cells = append(cells, table.Values[place])
		}
		s.row(cells...)
	}
	if table.Size > len(table.Rows) {
		s.row(fmt.Sprintf("These are the first %d of %d rows and columns; `groupscope characters` prints them all.", len(table.Rows), table.Size))
	}
}
