package grouppage

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "automorphisms", Title: "Automorphisms", Place: 700, New: func() vugu.Builder { return &Automorphisms{} }})
}

func automorphisms() *kit.Answer[api.Automorphisms] {
	return kit.Ask(api.AutomorphismsRequest{Group: kit.Input()})
}

func automorphismGroup() *kit.Answer[api.AutomorphismGroup] {
	return kit.Ask(api.AutomorphismGroupRequest{Group: kit.Input()})
}

// Automorphisms is the section on Aut(G). The orders may be known where names and generators are not.
type Automorphisms struct {
	orders *kit.Answer[api.Automorphisms]
	group  *kit.Answer[api.AutomorphismGroup] // nil until the orders are known
}

// Compute runs before each build.
func (c *Automorphisms) Compute() {
	if c.orders, c.group = automorphisms(), nil; c.orders.Result != nil {
		c.group = automorphismGroup()
	}
}

type automorphismRow struct {
	title string
	value vugu.HTML
}

func (c *Automorphisms) rows() []automorphismRow {
	orders := c.orders.Result
	var named api.AutomorphismGroup
	if c.group.Result != nil {
		named = *c.group.Result
	}
	return []automorphismRow{
		{"Automorphism group", withOrder(named.Aut, kit.Factored(orders.Order, orders.OrderFactors))},
		{"Inner automorphisms", withOrder(named.Inner, kit.Number(orders.InnerOrder))},
		{"Outer automorphisms", withOrder(named.Outer, kit.Number(orders.OuterOrder))},
	}
}

// withOrder gives a group's order, after its name if that is known.
func withOrder(group api.GroupRef, order vugu.HTML) vugu.HTML {
	if group.Name == "" {
		return "of order " + order
	}
	return kit.Group(group) + ", of order " + order
}

const generatorsPerPage = 15

func (c *Automorphisms) generators() []api.AutomorphismGenerator {
	if c.group.Result == nil {
		return nil
	}
	return c.group.Result.Generators
}

// table has a row for each generator of Aut(G), with its images of the generators of G.
func (c *Automorphisms) table() vugu.HTML {
	grid := [][]vugu.HTML{{"Generator", "Order", "Inner"}}
	for _, element := range c.group.Result.Domain {
		grid[0] = append(grid[0], kit.Element(element)+"&nbsp;↦")
	}
	all := c.generators()
	start := kit.PageStart("auts", len(all), generatorsPerPage)
	for i, generator := range all[start:min(start+generatorsPerPage, len(all))] {
		row := []vugu.HTML{kit.Math(subscripted("<i>φ</i>", start+i+1)), kit.Number(generator.Order), kit.YesNo(generator.Inner)}
		for _, image := range generator.Images {
			row = append(row, kit.Element(image))
		}
		grid = append(grid, row)
	}
	return kit.Table(grid)
}
