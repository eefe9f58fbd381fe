package characters

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// Degrees counts the characters by degree, and gives the least faithful degrees.
type Degrees struct {
	// Quiet hides what has no result, since the section already says why it has no table.
	Quiet bool

	counts   *kit.Answer[api.CharacterDegrees]
	faithful *kit.Answer[api.FaithfulDegrees]
}

// Compute runs before each build.
func (c *Degrees) Compute() {
	c.counts, c.faithful = degrees(), kit.Ask(api.FaithfulDegreesRequest{Group: kit.Input()})
}

func (c *Degrees) countTable() vugu.HTML {
	grid := [][]vugu.HTML{{"Degree"}, {"Complex"}, {"Rational"}}
	for _, n := range c.counts.Result.Degrees {
		for i, number := range []api.Int{n.Degree, n.Complex, n.Rational} {
			text := kit.Number(number)
			if number == "0" {
				text = `<span class="muted">0</span>`
			}
			grid[i] = append(grid[i], text)
		}
	}
	total := c.counts.Result.Total
	for i, text := range []vugu.HTML{"Total", "<b>" + kit.Number(total.Complex) + "</b>", "<b>" + kit.Number(total.Rational) + "</b>"} {
		grid[i] = append(grid[i], text)
	}
	return kit.Table(grid)
}

func (c *Degrees) monomial() vugu.HTML {
	switch holds := c.counts.Result.Monomial; {
	case holds == nil:
		return kit.Text(c.counts.Result.Note)
	case *holds:
		return kit.Prose("The group is [monomial]: every irreducible character is [induced] from a [linear|degree] character of a subgroup.")
	}
	return kit.Prose("The group is not [monomial]: some irreducible character is [induced] from no [linear|degree] character of a subgroup.")
}

func (c *Degrees) faithfulTable() vugu.HTML {
	f := c.faithful.Result
	grid := [][]vugu.HTML{{"Over", "<b>C</b>", "<b>R</b>", "<b>Q</b>"}, {"Irreducible"}, {"Any"}}
	for _, degree := range []api.FaithfulDegree{f.Complex, f.Real, f.Rational} {
		irreducible := vugu.HTML("none")
		if degree.Irreducible != nil {
			irreducible = bounded(*degree.Irreducible)
		}
		grid[1], grid[2] = append(grid[1], irreducible), append(grid[2], bounded(degree.Any))
	}
	return kit.Table(grid)
}
