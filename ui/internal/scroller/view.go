package scroller

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// View is a scrolling box around a table that the engine gives in tiles of type T.
type View[T any] struct{ port }

// port is all of a View that does not depend on T, and so is compiled once.
type port struct {
	Box           dom.Value
	Rows, Columns Axis
	Top           int
	// Failed is a tile that could not be had, or nil.
	Failed kit.Work

	left int
	// width and height are the box's, once it has been scrolled.
	width, height int
	// served is the reach at the last call of Tiles.
	served  reach
	stops   []func()
	frame   *Frame
	shown   []piece
	painted bool
	// moving is set from a scroll until the box has been still for a moment, and scrolls counts them.
	moving  bool
	scrolls int
	// asked lists the tiles last asked for. One that is on its way is asked for until it comes, since cancelling
	// can cost the engine the whole table.
	asked [][2]int
}

// reach is the rows and the columns, in whole tiles, that may be drawn and that are asked for.
type reach struct{ drawn, asked [2]Span }

func (r reach) covers(s reach) bool {
	return r.drawn[0].covers(s.drawn[0]) && r.drawn[1].covers(s.drawn[1]) && r.asked[0].covers(s.asked[0]) && r.asked[1].covers(s.asked[1])
}

// Attach follows a box. Scrolling paints it directly, and renders the page only when other tiles come near.
func (v *port) Attach(box dom.Value) {
	v.Box, v.Top, v.left, v.shown, v.painted = box, 0, 0, nil, false
	follow := func(dom.Value) {
		v.Top, v.left = box.Get("scrollTop").Int(), box.Get("scrollLeft").Int()
		v.width, v.height = box.Get("clientWidth").Int(), box.Get("clientHeight").Int()
		if !v.Rows.isLong() && !v.Columns.isLong() {
			return
		}
		if v.scrolls++; !v.moving {
			v.moving = true
			v.awaitRest()
		}
		if v.painted = false; v.served.covers(v.reach()) {
			v.Paint()
		} else {
			kit.Render()
		}
	}
	v.stops = append(v.stops, box.Listen("scroll", follow), dom.Window().Listen("resize", follow))
}

// awaitRest renders once the box is still. That lines the rows up, and lights the mentions that have come into view.
func (v *port) awaitRest() {
	const stillness = 200 // milliseconds
	seen := v.scrolls
	dom.After(stillness, func() {
		if v.scrolls != seen {
			v.awaitRest()
			return
		}
		v.moving, v.painted = false, false
		kit.Render()
	})
}

// Release undoes Attach.
func (v *port) Release() {
	for _, stop := range v.stops {
		stop()
	}
}

func (v *port) visible() (rows, columns Span) {
	const leastHead = RowHeight
	return v.Rows.visible(v.Top, max(cmp.Or(v.height, maxViewHeight)-leastHead, 1)), v.Columns.visible(v.left, cmp.Or(v.width, maxViewWidth))
}

func (v *port) reach() reach {
	const ahead = 16
	if v.Rows.edges == nil {
		return reach{}
	}
	rows, columns := v.visible()
	tiles := func(margin int) [2]Span {
		return [2]Span{v.Rows.rounded(v.Rows.widened(rows, margin), TileSize, 0), v.Columns.rounded(v.Columns.widened(columns, margin), TileSize, 0)}
	}
	return reach{tiles(margin), tiles(margin + ahead)}
}

// Window returns the rows and columns that a frame must describe.
func (v *port) Window() (rows, columns Span) {
	drawn := v.reach().drawn
	return drawn[0], drawn[1]
}

// Tiles asks for the tiles in and near the window, and returns those in it that have come, by their first row and column.
func (v *View[T]) Tiles(size int, ask func(row, column int) *kit.Answer[T]) map[[2]int]*T {
	v.asked = slices.DeleteFunc(v.asked, func(at [2]int) bool { return max(at[0], at[1]) >= size || !ask(at[0], at[1]).Pending() })
	v.served, v.Failed = v.reach(), nil
	rows, columns, tiles := v.served.asked[0], v.served.asked[1], map[[2]int]*T{}
	for i := rows.From / TileSize * TileSize; i < rows.To; i += TileSize {
		for j := columns.From / TileSize * TileSize; j < columns.To; j += TileSize {
			switch answer, at := ask(i, j), [2]int{i, j}; {
			case answer.Result != nil:
				if v.served.drawn[0].meetsTile(i) && v.served.drawn[1].meetsTile(j) {
					tiles[at] = answer.Result
				}
			case answer.Error != nil:
				v.Failed = answer
			case !slices.Contains(v.asked, at):
				v.asked = append(v.asked, at)
			}
		}
	}
	return tiles
}

// Draw has a function fill in the window that Tiles last served, given the table's size and the width of its rows'
// headings. It is shown by the next Paint.
func (v *port) Draw(size, headWidth int, fill func(*Frame)) {
	v.frame, v.painted = &Frame{rows: v.Rows, columns: v.Columns, size: size, headWidth: headWidth}, false
	fill(v.frame)
}

// Paint brings the box up to date. It is for a component's Rendered method.
func (v *port) Paint() {
	if !v.painted && v.frame != nil {
		rows, columns := v.visible()
		wanted := []piece{v.frame.table(rows, columns, v.moving)}
		patch(v.Box, v.shown, wanted)
		v.shown, v.painted = wanted, true
	}
}

// MoveTo enters a long table at the place typed in a field, which it keeps under a key of the URL.
func (v *port) MoveTo(key, scroll string, event vugu.DOMEvent) {
	v.Box.Set(scroll, 0)
	kit.SetParam(key, event.PropString("target", "value"))
}

// Origin returns the place that MoveTo keeps under a key.
func Origin(key string) int {
	number, _ := strconv.Atoi(kit.Param(key))
	return max(number, 1) - 1
}
