package kit

import "strconv"

// Pager steps through a long list. The page's number, from 1, is in the URL. A list of one page shows no pager.
type Pager struct {
	Key     string // in the URL
	Total   int    // items
	PerPage int
	Label   string // what the items are, in the plural
}

// PageStart returns how many items come before the page that a key names, kept within a list of total items.
func PageStart(key string, total, perPage int) int {
	page, _ := strconv.Atoi(Param(key))
	return (max(min(page, (total+perPage-1)/perPage), 1) - 1) * perPage
}

// ShowItem turns to the page that holds an item, counted from 0.
func ShowItem(key string, item, perPage int) {
	if item < perPage {
		SetParam(key, "")
	} else {
		SetParam(key, strconv.Itoa(item/perPage+1))
	}
}

func (c *Pager) start() int { return PageStart(c.Key, c.Total, c.PerPage) }

func (c *Pager) end() int { return min(c.start()+c.PerPage, c.Total) }

type pagerStep struct {
	mark, words string
	item        int
	pointless   bool
}

func (c *Pager) steps() []pagerStep {
	first, last := c.start() == 0, c.end() == c.Total
	return []pagerStep{
		{"«", "First page", 0, first},
		{"‹ Previous", "Previous page", max(c.start()-1, 0), first},
		{"Next ›", "Next page", min(c.end(), c.Total-1), last},
		{"»", "Last page", c.Total - 1, last},
	}
}
