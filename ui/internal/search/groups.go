package search

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// Groups shows the results of a search for groups.
type Groups struct {
	Form *api.SearchForm

	dice   dice
	answer *kit.Answer[api.Search]
	shown  *api.Search // the last result, which stays while the next is pending
	export api.ExportSearchRequest
	file   *kit.Answer[api.SearchFile] // nil unless an export is under way or has failed
}

// Compute runs before each build.
func (c *Groups) Compute() {
	c.answer = kit.Ask(api.SearchRequest{Query: currentQuery(), Seed: c.dice.roll(), Brief: isRandom()})
	if !c.answer.Pending() {
		c.shown = c.answer.Result
	}
	if result := c.answer.Result; isRandom() && result != nil && len(result.Groups) > 0 {
		kit.Replace(kit.GroupHref(result.Groups[0].Label))
	}
	if c.file = nil; c.export.Format != "" && c.export.Query == currentQuery() {
		if c.file = kit.Ask(c.export); c.file.Result != nil {
			kit.Save(c.file.Result.Name, c.file.Result.Text)
			c.export.Format = ""
		}
	} else {
		c.export.Format = ""
	}
}

func (c *Groups) save(format string) {
	c.export = api.ExportSearchRequest{Query: currentQuery(), Format: format}
}

func (c *Groups) table() vugu.HTML {
	rows := make([]vugu.HTML, len(c.shown.Groups))
	for i, g := range c.shown.Groups {
		rows[i] = groupCells(g.GroupRef) + cells(c.shown.Columns, g.Cells)
	}
	return tableOf(`<th scope="col">Label</th><th scope="col">Name</th>`, c.shown.Columns, c.Form.Sorts, rows)
}

func isPlotted() bool { return kit.Param("search_type") == "Diagram" }

func togglePlot() {
	if isPlotted() {
		kit.SetParam("search_type", "", "x-axis", "", "y-axis", "", "color", "")
	} else {
		kit.SetParam("search_type", "Diagram")
	}
}
