package grouppage

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "statistics", Title: "Elements by order", Place: 400, New: func() vugu.Builder { return &Statistics{} }})
}

func statistics() *kit.Answer[api.Statistics] {
	return kit.Ask(api.StatisticsRequest{Group: kit.Input()})
}

// Statistics is the section that counts elements and their classes by element order.
type Statistics struct{ answer *kit.Answer[api.Statistics] }

// Compute runs before each build.
func (c *Statistics) Compute() { c.answer = statistics() }

const ordersPerPage = 30

type measure struct {
	title string
	of    func(api.OrderCounts) api.Int
}

var measures = []measure{
	{"Elements", func(n api.OrderCounts) api.Int { return n.Elements }},
	{"Conjugacy classes", func(n api.OrderCounts) api.Int { return n.Classes }},
	{"Divisions", func(n api.OrderCounts) api.Int { return n.Divisions }},
	{"Autjugacy classes", func(n api.OrderCounts) api.Int { return n.Autjugacy }},
}

// table has a column for each order, as is usual, unless the numbers are so long that a row for each reads better.
func (c *Statistics) table() vugu.HTML {
	s := c.answer.Result
	start := kit.PageStart("orders", len(s.Orders), ordersPerPage)
	page := s.Orders[start:min(start+ordersPerPage, len(s.Orders))]

	grid := [][]vugu.HTML{{"Order"}}
	for _, counts := range page {
		grid[0] = append(grid[0], kit.Number(counts.Order))
	}
	grid[0] = append(grid[0], "Total")
	for _, m := range measures {
		if m.of(s.Total) == "" {
			continue
		}
		row := []vugu.HTML{kit.Text(m.title)}
		for _, counts := range page {
			row = append(row, kit.Number(m.of(counts)))
		}
		grid = append(grid, append(row, "<b>"+kit.Number(m.of(s.Total))+"</b>"))
	}
	if len(s.Total.Elements) > 6 || len(page) > 20 {
		grid = transpose(grid)
	}
	return kit.Table(grid)
}

func transpose(grid [][]vugu.HTML) [][]vugu.HTML {
	columns := make([][]vugu.HTML, len(grid[0]))
	for _, row := range grid {
		for j, cell := range row {
			columns[j] = append(columns[j], cell)
		}
	}
	return columns
}
