// Package diagram shows a subgroup diagram that can be arranged, panned and zoomed.
//
// The drawing is one SVG string from core/figure, made when the diagram changes. All else is done by setting
// attributes in it, so a gesture costs no render; when the gesture ends, its outcome is written to the URL.
package diagram

import (
	"fmt"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/core/figure"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// Canvas is a diagram in its frame, with the controls for how it is drawn and a legend.
type Canvas struct {
	Diagram *api.Diagram
	// Panel floats beside the drawing if there is room, and otherwise stands under it.
	Panel vugu.Builder

	source source
	scene  *scene
	frame  dom.Value
	size   vector // of the frame
	camera camera
	moves  moves
	// saved is the state in the URL when it was last read or written. During a gesture the canvas is ahead of it.
	saved    struct{ moves, camera string }
	selected string
	gesture  gesture
	wheels   int // counts wheel events and changes of scene, so that a delayed save can tell it is out of date
	stops    []func()
}

// source is what a scene is made from.
type source struct {
	diagram *api.Diagram
	heights figure.Heights
	flipped bool
}

// FullWindow reports whether the reader has asked for the diagram to fill the window.
func FullWindow() bool { return kit.Param(fullKey) != "" }

// Compute runs before each build.
func (c *Canvas) Compute() {
	now := source{diagram: c.Diagram, flipped: kit.Param(flipKey) != ""}
	if kit.Param(heightsKey) == "order" {
		now.heights = figure.ByOrder
	}
	if now != c.source {
		c.source, c.scene, c.gesture = now, newScene(now), gesture{}
		c.wheels++
	}
}

// attach starts listening to the frame.
func (c *Canvas) attach(frame dom.Value) {
	c.frame = frame
	resized, release := dom.Func(func([]dom.Value) {
		c.measure()
		c.look(c.camera)
	})
	observer := dom.Window().Get("ResizeObserver").New(resized)
	observer.Call("observe", frame)
	c.stops = append(c.stops, func() { observer.Call("disconnect") }, release,
		frame.Listen("pointerdown", c.press), frame.Listen("pointermove", c.slide),
		frame.Listen("pointerup", c.lift), frame.Listen("pointercancel", c.abandon),
		frame.Listen("touchstart", c.claimTouch), frame.Listen("touchmove", c.claimTouch),
		frame.Listen("pointerover", c.point), frame.Listen("pointerleave", c.point),
		frame.Listen("wheel", c.wheel), frame.Listen("click", c.activate),
		frame.Listen("keydown", c.keyDown), frame.Listen("keyup", func(dom.Value) { c.save() }),
		frame.Listen("focusin", c.focused), dom.Document().Listen("keydown", c.escape))
}

// Destroy runs when the canvas is no longer shown.
func (c *Canvas) Destroy() {
	c.wheels++
	for _, stop := range c.stops {
		stop()
	}
}

// Rendered brings the drawing into line with the URL.
func (c *Canvas) Rendered() {
	fresh := c.scene.bind(c.frame)
	if fresh {
		c.measure()
	}
	if text := kit.Param(movedKey); fresh || text != c.saved.moves {
		c.saved.moves, c.moves = text, parseMoves(text)
		c.scene.arrange(c.moves)
	}
	if text := kit.Param(cameraKey); fresh || text != c.saved.camera {
		c.saved.camera = text
		c.look(parseCamera(text))
	}
	if name := kit.Selected(); fresh || name != c.selected {
		c.selected = name
		c.scene.mark(name)
		if node := c.scene.find(name); node >= 0 && (!fresh || c.saved.camera == "") {
			c.reveal(node)
		}
	}
}

// measure takes the frame's size, and says whether the drawing leaves room for the panel beside it.
func (c *Canvas) measure() {
	const panelWidth = 260 // less the drawing's margin
	c.size = vector{max(c.frame.Get("clientWidth").Float(), 1), max(c.frame.Get("clientHeight").Float(), 1)}
	c.frame.Call("toggleAttribute", "data-roomy", float64(c.scene.box.Width)*openingScale+2*panelWidth <= c.size.x)
}

// view returns the camera in use.
func (c *Canvas) view() camera {
	if c.camera != (camera{}) || len(c.scene.home) == 0 {
		return camera{c.camera.centre, max(c.camera.scale, minScale)}
	}
	return opening(c.scene.box, c.size, vectorOf(c.scene.home[0]))
}

// look points the camera.
func (c *Canvas) look(to camera) {
	box := c.scene.layout.Bounds()
	if c.camera = to; to != (camera{}) {
		c.camera = to.holding(box)
	}
	view := c.view()
	c.scene.show(view, c.size)
	c.frame.Call("toggleAttribute", "data-cropped", view.crops(box, c.size))
}

// reveal pans as little as will show a node.
func (c *Canvas) reveal(node int) {
	if to := c.view().showing(&c.scene.layout.Nodes[node], c.size); to != c.view() {
		c.look(to)
	}
}

// save writes the arrangement and the camera to the URL.
func (c *Canvas) save() {
	if moved, zoom := c.moves.String(), c.camera.String(); moved != c.saved.moves || zoom != c.saved.camera {
		c.saved.moves, c.saved.camera = moved, zoom
		kit.SetParam(movedKey, moved, cameraKey, zoom)
	}
}

// moveNode puts a node where the reader wants it.
func (c *Canvas) moveNode(node int, to figure.Point) {
	c.scene.move(node, to)
	c.moves[c.scene.layout.Nodes[node].Subgroup.Label] = c.scene.mirror(to)
}

const zoomStep = 1.3

func (c *Canvas) zoom(factor float64) {
	c.look(c.view().carry(vector{}, vector{}, factor))
	c.save()
}

func (c *Canvas) fit() {
	c.look(fitting(c.scene.layout.Bounds(), c.size))
	c.save()
}

// reset is a step in the history, so that Back brings an arrangement back.
func (c *Canvas) reset() {
	c.look(camera{})
	kit.Go(kit.HrefWith(Afresh()...))
}

func setHeights(value string) {
	if value != kit.Param(heightsKey) {
		kit.Go(kit.HrefWith(Afresh(heightsKey, value)...))
	}
}

// toggle turns a key on or off. Moved nodes stay, but the camera starts again.
func (c *Canvas) toggle(key string) {
	value := "1"
	if kit.Param(key) != "" {
		value = ""
	}
	c.look(camera{})
	kit.Go(kit.HrefWith(key, value, cameraKey, ""))
}

// frameStyle tells the style sheet the drawing's size, from which it chooses the frame's height.
func (c *Canvas) frameStyle() string {
	return fmt.Sprintf("--width:%d;--height:%d;--least-scale:%g;--most-scale:%g", c.scene.box.Width, c.scene.box.Height, readableScale, openingScale)
}

func (c *Canvas) marginMeaning() string {
	if c.source.heights == figure.ByOrder {
		return "At the left: the order"
	}
	return "At the left: how many primes multiply to the order"
}
