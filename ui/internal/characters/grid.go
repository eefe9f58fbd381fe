package characters

import (
	"math"
	"strconv"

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

func columnAxis(origin int, table *api.CharacterTable, room int) scroller.Axis {
	return scroller.NewAxis(origin, table.Size, func(j int) int {
		return min(scroller.Pixels(min(table.Widths[min(j, len(table.Widths)-1)], room)), scroller.Widest/min(table.Size, scroller.MaxSpan))
	})
}

// labelRoom returns how many digits wide a heading may be. Only coordinates grow so long that they must be cut.
func labelRoom(table *api.CharacterTable) int {
	if table.Factors == nil {
		return math.MaxInt32
	}
	const widestValue, pixelsPerDigit = 14, 56
	return max(dom.Window().Get("innerWidth").Int()/pixelsPerDigit, widestValue)
}

// Compute runs before each build.
func (c *Grid) Compute() {
	if c.First == nil {
		return
	}
	origins, room := [2]string{kit.Param(keyRow), kit.Param(keyColumn)}, labelRoom(c.First)
	if c.First != c.table || origins != c.origins || room != c.drawing.room {
		c.table, c.origins = c.First, origins
		c.view.Rows = scroller.NewAxis(scroller.Origin(keyRow), c.table.Size, func(int) int { return scroller.RowHeight })
		c.view.Columns = columnAxis(scroller.Origin(keyColumn), c.table, room)
	}
	d := drawing{table: c.table, origins: c.origins, room: room, rational: isRational(), powers: showsPowers(), selected: kit.Param(keyCharacter)}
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
	// A link may say where the table is entered, as well as what is selected.
	placed := c.revealed == "" && kit.Param(keyRow) != ""
	c.revealed = c.drawing.selected
	row := facts.Result.Row
	if isRational() {
		row = facts.Result.RationalRow
	}
	if all := c.view.Rows.All(); all.From <= row && row < all.To {
		c.reveal(row)
	} else if !placed {
		c.view.Box.Set("scrollTop", 0)
		kit.SetParam(keyRow, strconv.Itoa(row+1))
	}
}

func (c *Grid) reveal(row int) {
	room := c.view.Box.Get("clientHeight").Int() - c.view.Box.Call("querySelector", "thead").Get("offsetHeight").Int()
	if y := c.view.Rows.Start(row); y < c.view.Top || y+scroller.RowHeight > c.view.Top+room {
		c.view.Box.Set("scrollTop", y-room/2)
	}
}

// moveFocus lets the arrow keys go from row to row, and Enter from the box to the first row in view.
func (c *Grid) moveFocus(event vugu.DOMEvent) {
	target := dom.Event(event).Get("target")
	var row dom.Value
	switch key, inRow := event.PropString("key"), !target.Equal(c.view.Box); {
	case inRow && key == "ArrowDown":
		row = target.Call("closest", "tr").Get("nextElementSibling")
	case inRow && key == "ArrowUp":
		row = target.Call("closest", "tr").Get("previousElementSibling")
	case !inRow && key == "Enter":
		top := c.view.Box.Call("querySelector", "thead").Call("getBoundingClientRect").Get("bottom").Float()
		for _, row = range c.view.Box.Call("querySelectorAll", "tbody tr:not(.gap)").Items() {
			if row.Call("getBoundingClientRect").Get("top").Float() >= top-1 {
				break
			}
		}
	default:
		return
	}
	event.PreventDefault()
	button := row.Call("querySelector", "button")
	button.Call("focus", map[string]any{"preventScroll": true})
	button.Call("scrollIntoView", map[string]any{"block": "nearest", "inline": "nearest"})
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
		selectCharacter(name)
	}
}
