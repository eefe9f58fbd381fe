package characters

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
	"groupscope/ui/internal/scroller"
)

// Grid is a table in a scrolling box. It draws only the cells near the view, and asks for them in tiles.
type Grid struct {
	// First is the table's first tile. While it is nil, the last drawing stays.
	First *api.CharacterTable

	view    scroller.View[api.CharacterTable]
	table   *api.CharacterTable
	origins [2]string
	drawing drawing

	revealed, focused string // labels
}

// Destroy runs once.
func (c *Grid) Destroy() { c.view.Release() }

func columnAxis(origin int, table *api.CharacterTable) scroller.Axis {
	return scroller.NewAxis(origin, table.Size, func(j int) int {
		return min(scroller.Pixels(table.Widths[min(j, len(table.Widths)-1)]), scroller.Widest/min(table.Size, scroller.MaxSpan))
	})
}

// Compute runs before each build.
func (c *Grid) Compute() {
	if c.First == nil {
		return
	}
	if origins := [2]string{kit.Param(keyRow), kit.Param(keyColumn)}; c.First != c.table || origins != c.origins {
		c.table, c.origins = c.First, origins
		c.view.Rows = scroller.NewAxis(scroller.Origin(keyRow), c.table.Size, func(int) int { return scroller.RowHeight })
		c.view.Columns = columnAxis(scroller.Origin(keyColumn), c.table)
	}
	d := drawing{table: c.table, origins: c.origins, rational: isRational(), powers: showsPowers(), selected: kit.Param(keyCharacter)}
	if facts := selectedCharacter(); facts != nil && facts.Result != nil {
		if d.selected = facts.Result.Label; d.rational {
			d.selected = facts.Result.Rational
		}
	}
	d.rows, d.columns = c.view.Window()
	tiles := c.view.Tiles(c.table.Size, func(i, j int) *kit.Answer[api.CharacterTable] { return kit.Ask(tile(i, j)) })
	if d.tiles = len(tiles); d != c.drawing {
		c.focused = dom.Document().Get("activeElement").Call("closest", ".character-grid [data-character]").Get("dataset", "character").String()
		c.drawing = d
		c.view.Draw(d.table.Size, d.headWidth(), func(f *scroller.Frame) { d.fill(f, tiles) })
	}
}

// Rendered paints the table, gives the focus back to the row that had it, and scrolls to a newly selected one.
func (c *Grid) Rendered() {
	c.view.Paint()
	if c.focused != "" {
		selector := `[data-character="` + dom.Window().Get("CSS").Call("escape", c.focused).String() + `"]`
		c.view.Box.Call("querySelector", selector).Call("focus", map[string]any{"preventScroll": true})
		c.focused = ""
	}
	facts := selectedCharacter()
	if facts == nil || facts.Result == nil || c.First == nil || c.revealed == c.drawing.selected {
		return
	}
	c.revealed = c.drawing.selected
	row := facts.Result.Row
	if isRational() {
		row = facts.Result.RationalRow
	}
	if all := c.view.Rows.All(); all.From <= row && row < all.To {
		room := c.view.Box.Get("clientHeight").Int() - c.view.Box.Call("querySelector", "thead").Get("offsetHeight").Int()
		if y := c.view.Rows.Start(row); y < c.view.Top || y+scroller.RowHeight > c.view.Top+room {
			c.view.Box.Set("scrollTop", y-room/2)
		}
	}
}

func (c *Grid) isLong() bool { return c.table != nil && c.table.Size > scroller.MaxSpan }

// selectClicked selects the character whose label or row a click was on, or lets it go. A click that ends the marking
// of some values does neither.
func selectClicked(event vugu.DOMEvent) {
	target := dom.Event(event).Get("target")
	label := target.Call("closest", "[data-character]")
	if label.Missing() && dom.Window().Call("getSelection").Get("isCollapsed").Bool() {
		label = target.Call("closest", "tr").Call("querySelector", "[data-character]")
	}
	switch name := label.Get("dataset", "character").String(); name {
	case "":
	case kit.Param(keyCharacter):
		kit.SetParam(keyCharacter, "")
	default:
		kernelWanted = name
		kit.SetParam(keyCharacter, name)
	}
}
