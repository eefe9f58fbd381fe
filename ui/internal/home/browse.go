package home

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Routes.Add(kit.Part{ID: "browse", Title: "Browse", Place: 100, Menu: true, New: func() vugu.Builder { return &Browse{} }})
}

const groupsPerPage = 48

// Browse lists the library's groups of the order in the URL, or without one, the orders.
type Browse struct {
	order  int                     // 0 if the URL has none
	total  int                     // groups of that order
	listed bool                    // the order is in the table of orders
	answer *kit.Answer[api.Browse] // nil without an order
}

// Compute runs before each build.
func (c *Browse) Compute() {
	c.order, _ = strconv.Atoi(kit.Param("order"))
	if c.order, c.answer = max(c.order, 0), nil; c.order > 0 {
		c.total = 0
		if c.listed = c.order < len(catalogue.Library); c.listed {
			c.total = catalogue.Library[c.order]
		} else if first := kit.Ask(api.BrowseRequest{Order: c.order, Limit: 1}).Result; first != nil {
			c.total = first.Total
		}
		start := kit.PageStart("page", c.total, groupsPerPage)
		c.answer = kit.Ask(api.BrowseRequest{Order: c.order, Start: start, Limit: groupsPerPage})
	}
	kit.SetTitle(c.title())
}

func (c *Browse) title() string {
	if c.order == 0 {
		return "Browse by order"
	}
	return "Groups of order " + strconv.Itoa(c.order)
}

func (c *Browse) submit(event vugu.DOMEvent) {
	event.PreventDefault()
	kit.Go(kit.Href("browse", "order", strings.TrimSpace(dom.ByID("order-input").Get("value").String())))
}
