package characters

import (
	"slices"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// Grid is a table in a scrolling box. It draws only the cells near the view, and asks for them in tiles.
type Grid struct {
	// First is the table's first tile. While it is nil, the last drawing stays.
	First *api.CharacterTable

	box              dom.Value
	stops            []func()
	top, left, width int // of the view

	table         *api.CharacterTable
	rows, columns axis
	origins       [2]string
	// asked lists the tiles last asked for. One that is on its way is asked for until it comes, since cancelling
	// can cost the engine the whole table.
	asked   []api.CharacterTableRequest
	failed  kit.Work
	drawing drawing
	html    vugu.HTML

	revealed, focused string // labels
}

// Init runs once.
func (c *Grid) Init() { c.width = dom.Window().Get("innerWidth").Int() }

// Destroy runs once.
func (c *Grid) Destroy() {
	for _, stop := range c.stops {
		stop()
	}
}

func (c *Grid) attach(box dom.Value) {
	c.box = box
	follow := func(dom.Value) {
		c.top, c.left, c.width = box.Get("scrollTop").Int(), box.Get("scrollLeft").Int(), dom.Window().Get("innerWidth").Int()
		if rows, columns := c.window(); rows != c.drawing.rows || columns != c.drawing.columns {
			kit.Render()
		}
	}
	c.stops = append(c.stops, box.Listen("scroll", follow), dom.Window().Listen("resize", follow))
}

func (c *Grid) window() (rows, columns span) {
	const rowStep, columnStep, maxViewWidth = 6, 4, 1400
	return c.rows.visible(c.top, maxViewHeight, rowStep), c.columns.visible(c.left, min(c.width, maxViewWidth), columnStep)
}

func origin(key string) int {
	number, _ := strconv.Atoi(kit.Param(key))
	return max(number, 1) - 1
}

// Compute runs before each build.
func (c *Grid) Compute() {
	if c.First == nil {
		return
	}
	if origins := [2]string{kit.Param(keyRow), kit.Param(keyColumn)}; c.First != c.table || origins != c.origins {
		c.table, c.origins = c.First, origins
		c.rows = newAxis(origin(keyRow), c.table.Size, func(int) int { return rowHeight })
		c.columns = columnAxis(origin(keyColumn), c.table)
	}
	d := drawing{table: c.table, origins: c.origins, rational: isRational(), powers: showsPowers(), selected: kit.Param(keyCharacter)}
	if facts := selectedCharacter(); facts != nil && facts.Result != nil {
		if d.selected = facts.Result.Label; d.rational {
			d.selected = facts.Result.Rational
		}
	}
	d.rows, d.columns = c.window()
	tiles := c.ask(d.rows, d.columns)
	if d.tiles = len(tiles); d != c.drawing {
		c.focused = dom.Document().Get("activeElement").Call("closest", ".character-grid [data-character]").Get("dataset", "character").String()
		c.drawing, c.html = d, d.markup(c.rows, c.columns, tiles)
	}
}

// ask returns the tiles that have come of those that a window needs, by their first row and column.
func (c *Grid) ask(rows, columns span) map[[2]int]*api.CharacterTable {
	const ahead = 12
	c.asked = slices.DeleteFunc(c.asked, func(q api.CharacterTableRequest) bool { return !kit.Ask(q).Pending() })
	c.failed = nil
	tiles := map[[2]int]*api.CharacterTable{}
	for i := max(0, rows.from-ahead) / tileSize * tileSize; i < min(rows.to+ahead, c.table.Size); i += tileSize {
		for j := max(0, columns.from-ahead) / tileSize * tileSize; j < min(columns.to+ahead, c.table.Size); j += tileSize {
			switch answer := kit.Ask(tile(i, j)); {
			case answer.Result != nil:
				tiles[[2]int{i, j}] = answer.Result
			case answer.Error != nil:
				c.failed = answer
			case !slices.Contains(c.asked, tile(i, j)):
				c.asked = append(c.asked, tile(i, j))
			}
		}
	}
	return tiles
}

// Rendered gives the focus back to the row that had it, and scrolls to a newly selected one.
func (c *Grid) Rendered() {
	if c.focused != "" {
		selector := `[data-character="` + dom.Window().Get("CSS").Call("escape", c.focused).String() + `"]`
		c.box.Call("querySelector", selector).Call("focus", map[string]any{"preventScroll": true})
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
	if all := c.rows.all(); all.from <= row && row < all.to {
		room := c.box.Get("clientHeight").Int() - c.box.Call("querySelector", "thead").Get("offsetHeight").Int()
		if y := c.rows.start(row); y < c.top || y+rowHeight > c.top+room {
			c.box.Set("scrollTop", y-room/2)
		}
	}
}

func (c *Grid) isLong() bool { return c.table != nil && c.table.Size > maxSpan }

func (c *Grid) moveTo(key, scroll string, event vugu.DOMEvent) {
	c.box.Set(scroll, 0)
	kit.SetParam(key, event.PropString("target", "value"))
}

// selectClicked selects the character that a click was on, or lets it go.
func selectClicked(event vugu.DOMEvent) {
	switch name := dom.Event(event).Get("target").Call("closest", "[data-character]").Get("dataset", "character").String(); name {
	case "":
	case kit.Param(keyCharacter):
		kit.SetParam(keyCharacter, "")
	default:
		kernelWanted = name
		kit.SetParam(keyCharacter, name)
	}
}
