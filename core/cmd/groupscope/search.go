package main

import (
	"cmp"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"text/tabwriter"

	"groupscope/core"
	"groupscope/core/api"
)

func init() {
	register("search", "Search the catalogue for groups, subgroups, characters or classes.", &searchCommand{})
}

type searchCommand struct {
	Query      []string `arg:"" optional:"" help:"Conditions such as order=36 nilpotent=yes, or an LMFDB address."`
	For        string   `enum:",groups,subgroups,characters,classes" default:"" help:"One of groups, subgroups, characters and classes."`
	Format     string   `enum:"table,csv,gap" default:"table" help:"A table of one page, or all the groups as csv or gap."`
	Random     bool     `help:"Print one match at random."`
	Seed       *uint32  `help:"Fix the random choice."`
	Cursor     int      `help:"Go on with a search inside groups, after this many."`
	Slice      int      `help:"Open only this many groups."`
	Parameters bool     `help:"List the parameters."`
}

func (c *searchCommand) Run(t *terminal) error {
	query, seed := strings.Join(c.Query, "&"), rand.Uint32()
	if c.Seed != nil {
		seed = *c.Seed
	}
	form, err := core.Ask(t.ctx, t.engine, api.SearchFormRequest{Kind: api.SearchKind(c.For), Query: query})
	if err != nil {
		return explain(query, err)
	}
	if query = form.Query; c.Random {
		query += "&search_type=Random"
	}
	table := tabwriter.NewWriter(t.out, 0, 0, 2, ' ', 0)
	switch {
	case c.Parameters:
		writeParameters(table, form)
	case c.Format != "table" && (form.Kind != api.GroupSearch || c.Random):
		return fmt.Errorf("--format %s writes all the matches of a search for groups", c.Format)
	case c.Format != "table":
		var file *api.SearchFile
		if file, err = core.Ask(t.ctx, t.engine, api.ExportSearchRequest{Query: query, Format: c.Format}); err == nil {
			_, err = io.WriteString(t.out, file.Text)
		}
	case form.Kind == api.GroupSearch:
		var result *api.Search
		if result, err = core.Ask(t.ctx, t.engine, api.SearchRequest{Query: query, Seed: seed}); err == nil {
			writeFound(table, result)
		}
	default:
		var result *api.Scan
		if result, err = core.Ask(t.ctx, t.engine, api.ScanRequest{Query: query, Cursor: c.Cursor, Slice: c.Slice, Seed: seed}.For(form.Kind)); err == nil {
			writeScan(table, result)
		}
	}
	if err != nil {
		return explain(query, err)
	}
	return table.Flush()
}

// writeCells writes a line of a table, whose Flush reports any error.
func writeCells(table *tabwriter.Writer, cells ...string) {
	_, _ = io.WriteString(table, strings.Join(cells, "\t")+"\n")
}

func writeParameters(table *tabwriter.Writer, form *api.SearchForm) {
	for _, p := range form.Parameters {
		var values []string
		for _, choice := range p.Choices {
			values = append(values, choice.Value)
		}
		writeCells(table, p.Name, p.Title, cmp.Or(p.Example, strings.Join(values, " ")))
	}
}

func withHeadings(columns []api.SearchColumn, headings ...string) []string {
	for _, column := range columns {
		headings = append(headings, column.Name)
	}
	return headings
}

func withValues(cells []api.SearchCell, values ...string) []string {
	for _, cell := range cells {
		values = append(values, cmp.Or(cell.Text, cell.Value, "-"))
	}
	return values
}

func writeFound(table *tabwriter.Writer, result *api.Search) {
	writeCells(table, withHeadings(result.Columns, "label", "name")...)
	for _, g := range result.Groups {
		writeCells(table, withValues(g.Cells, g.Label, g.Name)...)
	}
	summary := fmt.Sprintf("Groups that match: %d.", result.Total)
	if len(result.Groups) > 0 && len(result.Groups) < result.Total {
		summary += fmt.Sprintf(" Listed: %d to %d; start and count choose others.", result.Start+1, result.Start+len(result.Groups))
	}
	writeCells(table, strings.Join(append([]string{summary}, result.Notes...), " "))
}

func writeScan(table *tabwriter.Writer, result *api.Scan) {
	writeCells(table, withHeadings(result.Columns, "group", "name", "label")...)
	listed := 0
	for _, g := range result.Groups {
		for _, match := range g.Matches {
			writeCells(table, withValues(match.Cells, g.Label, g.Name, match.Label)...)
			listed++
		}
	}
	summary := fmt.Sprintf("Groups with a match: %d. Matches: %d, of which %d are listed.", result.Total, result.Matches, listed)
	if !result.Done {
		summary += fmt.Sprintf(" The search has reached %s, %d of %d groups; go on with --cursor %[2]d.", result.Reached, result.Cursor, result.Candidates)
	}
	writeCells(table, strings.Join(append([]string{summary}, result.Notes...), " "))
}
