package search

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// Arrange holds the controls that every search has: its order, a random result and its columns.
type Arrange struct{ Form *api.SearchForm }

func isReversed() bool { return kit.Param("sort_dir") == "op" }

func reverse() {
	if isReversed() {
		refine("sort_dir", "")
	} else {
		refine("sort_dir", "op")
	}
}

func listed(key, name string) bool { return slices.Contains(strings.Split(kit.Param(key), "."), name) }

func isDefault(column api.SearchColumn) bool {
	return column.Default || column.Name == "family" && kit.Param("family") != ""
}

func isShown(column api.SearchColumn) bool {
	return (isDefault(column) || listed("showcol", column.Name)) && !listed("hidecol", column.Name)
}

func (c *Arrange) toggle(name string) {
	var show, hide []string
	for _, column := range c.Form.Columns {
		switch shown := isShown(column) != (column.Name == name); {
		case shown && !isDefault(column):
			show = append(show, column.Name)
		case !shown && isDefault(column):
			hide = append(hide, column.Name)
		}
	}
	kit.SetParam("showcol", strings.Join(show, "."), "hidecol", strings.Join(hide, "."))
}

// Trouble shows why a search has no result, with links to what may have been meant.
type Trouble struct {
	Of    kit.Work
	Error *api.Error
}

func (c *Trouble) aboutQuery() bool {
	return c.Error != nil && c.Error.Code != api.Cancelled && c.Error.Code != api.Unavailable && c.Error.Code != api.Internal
}

func (c *Trouble) suggestions() (items vugu.HTML) {
	for i, query := range c.Error.Suggestions {
		content := "<code>" + kit.Text(strings.ReplaceAll(query, "%20", " ")) + "</code>"
		if i < len(c.Error.Candidates) {
			content = kit.Name(c.Error.Candidates[i].Name) + " <small>" + kit.Text(c.Error.Candidates[i].Label) + "</small>"
		}
		items += "<li>" + link(queryHref(kit.RouteName(), query), content) + "</li>"
	}
	return items
}

// Pages steps through results by LMFDB's key start.
type Pages struct{ Start, Size, Total int }

type step struct {
	mark, words string
	start       int
}

func (c *Pages) steps() []step {
	last := max(c.Total-1, 0) / max(c.Size, 1) * c.Size
	next := c.Start + c.Size
	if next >= c.Total {
		next = c.Start
	}
	return []step{{"«", "First page", 0}, {"‹ Previous", "Previous page", min(max(c.Start-c.Size, 0), last)}, {"Next ›", "Next page", next}, {"»", "Last page", last}}
}

func (c *Pages) place() string {
	if c.Start >= c.Total {
		return "past the last of " + strconv.Itoa(c.Total)
	}
	return strconv.Itoa(c.Start+1) + "–" + strconv.Itoa(min(c.Start+c.Size, c.Total)) + " of " + strconv.Itoa(c.Total)
}

func turnTo(start int) { kit.SetParam("start", strings.TrimLeft(strconv.Itoa(start), "0")) }

// heading returns a column's header, with a link that sorts by it if that is possible.
func heading(column api.SearchColumn, sorts []api.SearchChoice) vugu.HTML {
	content, attributes := kit.Text(column.Title), cellClass(column)
	if i := slices.IndexFunc(sorts, func(s api.SearchChoice) bool { return s.Title == column.Title }); i >= 0 {
		direction := ""
		if key := kit.Param("sort_order"); key == sorts[i].Value || key == "" && i == 0 {
			if isReversed() {
				attributes += ` aria-sort="descending"`
			} else {
				attributes, direction = attributes+` aria-sort="ascending"`, "op"
			}
		}
		content = link(kit.HrefWith("sort_order", sorts[i].Value, "sort_dir", direction, "start", ""), content)
	}
	return `<th scope="col"` + attributes + ">" + content + "</th>"
}

func cellClass(column api.SearchColumn) vugu.HTML {
	if column.Type == "integer" {
		return ` class="numeric"`
	}
	return ""
}

func cells(columns []api.SearchColumn, values []api.SearchCell) (row vugu.HTML) {
	for i, cell := range values {
		content := kit.Text(cell.Value)
		switch column := columns[i]; {
		case cell.Value == "":
			content = `<span class="muted">–</span>`
		case cell.Value == "no" || cell.Value == "-1" && column.Name != "indicator":
			content = `<span class="muted">` + kit.Text(strings.Replace(cell.Value, "-1", "none", 1)) + "</span>"
		case column.Type == "group" && cell.Text != "":
			content = kit.Group(api.GroupRef{Name: cell.Text, Label: cell.Value})
		case column.Type == "group":
			content = "order " + kit.Number(api.Int(cell.Value))
		case cell.Text != "":
			content = kit.Text(cell.Text)
		case column.Name == "family":
			content = kit.Name(cell.Value)
		case column.Type == "integer":
			content = kit.Number(api.Int(cell.Value))
		case column.Type == "element":
			content = kit.Element(cell.Value)
		}
		row += "<td" + cellClass(columns[i]) + ">" + content + "</td>"
	}
	return row
}

func groupCells(ref api.GroupRef) vugu.HTML {
	return `<th scope="row">` + link(kit.GroupHref(ref.Label), kit.Text(ref.Label)) + "</th><td>" + kit.Group(ref) + "</td>"
}

func tableOf(first vugu.HTML, columns []api.SearchColumn, sorts []api.SearchChoice, rows []vugu.HTML) vugu.HTML {
	return "<thead><tr>" + first + kit.Join(columns, "", func(c api.SearchColumn) vugu.HTML { return heading(c, sorts) }) + "</tr></thead><tbody>" +
		kit.Join(rows, "", func(row vugu.HTML) vugu.HTML { return "<tr>" + row + "</tr>" }) + "</tbody>"
}
