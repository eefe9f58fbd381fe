package home

import (
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.HomeSections.Add(kit.Part{ID: "orders", Title: "Browse by order", Place: 200, New: func() vugu.Builder { return &Orders{PerPage: 64} }})
}

func catalogue() *kit.Answer[api.Catalogue] { return kit.Ask(api.CatalogueRequest{}) }

// Orders is a table of the library's orders, with the number of groups of each.
type Orders struct {
	PerPage int

	answer *kit.Answer[api.Catalogue]
}

// Compute runs before each build.
func (c *Orders) Compute() { c.answer = catalogue() }

func (c *Orders) largest() int { return len(c.answer.Result.Counts) - 1 }

func (c *Orders) tiles() (tiles vugu.HTML) {
	start := kit.PageStart("orders", c.largest(), c.PerPage)
	for order := start + 1; order <= min(start+c.PerPage, c.largest()); order++ {
		count := c.answer.Result.Library[order]
		words := groupCount(count)
		if count == 0 {
			words = "not listed"
		}
		tiles += `<li><a href="` + kit.Text(orderHref(order)) + `"><span class="visually-hidden">Order </span>` +
			kit.Text(strconv.Itoa(order)) + " <small>" + words + "</small></a></li>"
	}
	return tiles
}

func groupCount(count int) vugu.HTML {
	if count == 1 {
		return "1 group"
	}
	return kit.Number(api.NewInt(count)) + " groups"
}

func orderHref(order int) string { return kit.Href("browse", "order", strconv.Itoa(order)) }
