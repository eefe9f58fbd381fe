package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode"

	"groupscope/core"
	"groupscope/core/api"
)

func init() { register("show", "Print a group's page as text.", &show{}) }

type show struct {
	Group []string `arg:"" help:"The group, such as S4, 24.12 or '(1,2,3,4), (1,2)', or a file that holds one."`
	Only  []string `placeholder:"SECTION,..." help:"Print only these sections, such as overview,classes."`
}

// section is a part of what show prints.
type section struct {
	id, title string
	place     int // as on the group page
	print     func(*sheet) error
}

var sections []section

// addSection adds a section that prints one op's result.
func addSection[R any](id, title string, place int, request func(group string) api.Request[R], write func(*sheet, *R)) {
	sections = append(sections, section{id, title, place, func(s *sheet) error {
		result, err := core.Ask(s.ctx, s.engine, request(s.group))
		if err == nil {
			write(s, result)
		}
		return err
	}})
	slices.SortStableFunc(sections, func(a, b section) int { return a.place - b.place })
}

// sheet is the text about one group. Rows that follow one another are aligned as a table.
type sheet struct {
	*terminal
	group string
	table *tabwriter.Writer
}

// row writes a line of cells. A failure to write shows when the table is flushed.
func (s *sheet) row(cells ...string) {
	for i, cell := range cells {
		cells[i] = printable(cell)
	}
	_, _ = fmt.Fprintln(s.table, strings.TrimRight("  "+strings.Join(cells, "\t"), "\t "))
}

// printable blanks control characters, so that a user's text cannot steer the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Help is shown by show --help.
func (*show) Help() string { return "The sections are " + strings.Join(sectionIDs(), ", ") + "." }

func sectionIDs() []string {
	var ids []string
	for _, s := range sections {
		ids = append(ids, s.id)
	}
	return ids
}

func (c *show) Run(t *terminal) error {
	for _, id := range c.Only {
		if !slices.Contains(sectionIDs(), id) {
			return fmt.Errorf("%q is not a section. %s", id, c.Help())
		}
	}
	group, err := groupArgument(t, c.Group)
	if err != nil {
		return err
	}
	s := &sheet{t, group, tabwriter.NewWriter(t.out, 0, 0, 2, ' ', 0)}
	summary, err := core.Ask(t.ctx, t.engine, api.SummaryRequest{Group: s.group})
	if err != nil {
		return explain(s.group, err)
	}
	title := "A group of order " + string(summary.Order)
	if identity, err := core.Ask(t.ctx, t.engine, api.IdentifyRequest{Group: s.group}); err == nil {
		if title = identity.Name; identity.Label != nil {
			title += " (" + *identity.Label + ")"
		}
	}
	_, _ = fmt.Fprintln(s.table, printable(title))
	var faults []error
	for _, part := range sections {
		if c.Only != nil && !slices.Contains(c.Only, part.id) {
			continue
		}
		_, _ = fmt.Fprintf(s.table, "\n%s\n", part.title)
		var failure *api.Error
		if err := part.print(s); errors.As(err, &failure) && failure.Code == api.Limit {
			s.row("Not computed, because " + failure.Message)
		} else if err != nil {
			s.row("Failed.")
			faults = append(faults, fmt.Errorf("%s: %w", part.id, err))
		}
		if err := s.table.Flush(); err != nil {
			return fmt.Errorf("writing the page: %w", err)
		}
	}
	return errors.Join(faults...)
}

// explain adds to the engine's error about an input the place of the fault, and what may have been meant.
func explain(input string, err error) error {
	var failure *api.Error
	if !errors.As(err, &failure) {
		return err
	}
	lines := []string{failure.Message}
	if failure.Position != nil {
		const reach = 40
		runes := []rune(input)
		at := min(*failure.Position, len(runes))
		from := max(at-reach, 0)
		lines = append(lines, "  "+string(runes[from:min(at+reach, len(runes))]), "  "+strings.Repeat(" ", at-from)+"^")
	}
	for _, candidate := range failure.Candidates {
		lines = append(lines, "it may be "+named(candidate))
	}
	for _, suggestion := range failure.Suggestions {
		lines = append(lines, "did you mean "+suggestion+"?")
	}
	if failure.Retry != "" {
		lines = append(lines, "to try harder, give "+failure.Retry)
	}
	for i, line := range lines {
		lines[i] = printable(line)
	}
	return errors.New(strings.Join(lines, "\n"))
}

// named gives a group's name, with its label if it has one.
func named(group api.GroupRef) string {
	if group.Label == "" {
		return group.Name
	}
	return group.Name + " (" + group.Label + ")"
}
