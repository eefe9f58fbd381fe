package search

import (
	"slices"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

const (
	// A scan of more candidates than this pauses once the page is full.
	longScan = 3000
	// keptRows is the most matches that are kept to be shown. The rest are counted.
	keptRows = 2000
	// Slices start small, so that the first results come at once.
	firstSlice, longestSlice = 8, 64
	defaultPageSize          = 50
)

// Scan runs a search inside groups a slice at a time, and shows what it has found so far.
type Scan struct {
	Form *api.SearchForm

	dice dice
	progress
}

// progress is the state of one query's scan.
type progress struct {
	request api.ScanRequest
	// sum adds up the slices so far. Its Groups are in rows.
	sum            api.Scan
	rows           []row
	answer         *kit.Answer[api.Scan] // the slice awaited, or nil
	stopped, toEnd bool
}

// row is a match with its group.
type row struct {
	group *api.ScannedGroup
	match *api.ScanMatch
}

// Compute runs before each build.
func (c *Scan) Compute() {
	if request := (api.ScanRequest{Query: currentQuery("start", "", "count", ""), Seed: c.dice.roll()}); request != c.request {
		c.progress = progress{request: request}
	}
	for c.answer = nil; c.wantsMore(); c.answer = nil {
		slice := c.slice(c.sum.Cursor)
		if c.answer = kit.Ask(slice.For(c.Form.Kind)); c.answer.Result == nil {
			if next := slice.Cursor + slice.Slice; c.answer.Pending() && next < c.sum.Candidates {
				kit.Ask(c.slice(next).For(c.Form.Kind)) // so that no worker waits for a render
			}
			break
		}
		c.absorb(c.answer.Result)
	}
	if isRandom() && len(c.rows) > 0 {
		kit.Replace(c.href(c.rows[0]))
	}
}

func pageSize() int { return max(numberParam("count", defaultPageSize), 1) }

func (c *Scan) wantsMore() bool {
	return !c.sum.Done && !c.stopped && (c.toEnd || c.sum.Candidates <= longScan || len(c.rows) <= numberParam("start", 0)+pageSize())
}

func (c *Scan) slice(cursor int) api.ScanRequest {
	request, limit := c.request, longestSlice
	if sort := kit.Param("sort_order"); len(c.rows) == keptRows && (sort == "" || sort == c.Form.Sorts[0].Value) {
		limit = 0
	}
	request.Cursor, request.Slice, request.Limit = cursor, min(max(cursor, firstSlice), longestSlice), &limit
	return request
}

func (c *Scan) absorb(slice *api.Scan) {
	before := c.sum
	c.sum = *slice
	c.sum.Total, c.sum.Matches, c.sum.Notes = before.Total+slice.Total, before.Matches+slice.Matches, before.Notes
	for _, note := range slice.Notes {
		if !slices.Contains(c.sum.Notes, note) {
			c.sum.Notes = append(c.sum.Notes, note)
		}
	}
	for i := range slice.Groups {
		for k := range slice.Groups[i].Matches {
			r := row{&slice.Groups[i], &slice.Groups[i].Matches[k]}
			place := len(c.rows)
			for place > 0 && c.rows[place-1].match.Rank > r.match.Rank {
				place--
			}
			c.rows = slices.Insert(c.rows, place, r)
		}
	}
	c.rows = c.rows[:min(len(c.rows), keptRows)]
}

func (c *Scan) running() bool { return c.answer != nil && c.answer.Pending() }

func (c *Scan) resume() { c.stopped, c.toEnd = false, true }

func (c *Scan) summary() vugu.HTML {
	if c.sum.Columns == nil {
		return ""
	}
	one, many := "class", "classes"
	switch c.Form.Kind {
	case api.SubgroupSearch:
		one, many = "class of subgroups", "classes of subgroups"
	case api.CharacterSearch:
		one, many = "character", "characters"
	}
	text := counted(c.sum.Matches, one, many) + " in " + counted(c.sum.Total, "group", "groups")
	if !c.sum.Done {
		text += " so far"
	}
	return text
}

func (c *Scan) extent() vugu.HTML {
	candidates := counted(c.sum.Candidates, "group that might hold a match", "groups that might hold a match")
	switch {
	case c.sum.Columns == nil:
		return ""
	case c.sum.Done:
		return "Finished: searched the " + candidates + "."
	}
	return "Searched " + kit.Number(api.NewInt(c.sum.Cursor)) + " of the " + candidates + ", as far as " + kit.Text(c.sum.Reached) + "."
}

func (c *Scan) href(r row) string {
	switch c.Form.Kind {
	case api.SubgroupSearch:
		return kit.Href("subgroup", "g", r.group.Label, "h", r.match.Label)
	case api.CharacterSearch:
		return kit.Href("group", "g", r.group.Label, "at", "characters", "ch", r.match.Label)
	}
	return kit.Href("group", "g", r.group.Label, "at", "classes", "class", r.match.Label)
}

func (c *Scan) table() vugu.HTML {
	page := c.rows[min(numberParam("start", 0), len(c.rows)):]
	var rows []vugu.HTML
	for _, r := range page[:min(pageSize(), len(page))] {
		label := link(c.href(r), kit.Text(r.match.Label))
		if more := r.group.Count - len(r.group.Matches); more > 0 && c.sum.Candidates > 1 && r.match == &r.group.Matches[len(r.group.Matches)-1] {
			label += " <small>and " + link(kit.HrefWith(c.Form.Parameters[0].Name, r.group.Label, "start", ""), kit.Text(strconv.Itoa(more)+" more")) + "</small>"
		}
		rows = append(rows, groupCells(r.group.GroupRef)+"<td>"+label+"</td>"+cells(c.sum.Columns, r.match.Cells))
	}
	return tableOf(`<th scope="col" colspan="2">Group</th><th scope="col">Label</th>`, c.sum.Columns, c.Form.Sorts, rows)
}
