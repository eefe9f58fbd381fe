package home

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.HomeSections.Add(kit.Part{ID: "orders", Title: "Browse by order", Place: 200, New: func() vugu.Builder { return &Orders{PerPage: 64} }})
}

// Orders is a table of the library's orders, with the number of groups of each. It needs no request: make generate
// stores the reply to the op catalogue in the variable of that name.
type Orders struct{ PerPage int }

func (c *Orders) tiles() vugu.HTML {
	var tiles strings.Builder
	first := kit.PageStart("orders", catalogue.MaxOrder, c.PerPage) + 1
	for order := first; order < min(first+c.PerPage, len(catalogue.Library)); order++ {
		count := catalogue.Library[order]
		words := groupCount(count)
		if count == 0 {
			words = "not listed"
		}
		tiles.WriteString(string(`<li><a href="` + kit.Text(orderHref(order)) + `"><span class="visually-hidden">Order </span>` +
			kit.Text(strconv.Itoa(order)) + " <small>" + words + "</small></a></li>"))
	}
	return vugu.HTML(tiles.String())
}

func groupCount(count int) vugu.HTML {
	if count == 1 {
		return "1 group"
	}
	return kit.Number(api.NewInt(count)) + " groups"
}

func orderHref(order int) string { return kit.Href("browse", "order", strconv.Itoa(order)) }
