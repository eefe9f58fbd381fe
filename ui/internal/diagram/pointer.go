package diagram

import (
	"math"
	"slices"

	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// gesture is what the pointers on the frame are doing: one drags a node or pans, and two pinch.
type gesture struct {
	pointers []pointer
	node     int    // the node pressed, or -1
	from     vector // where that node was
	camera   camera // the view when the number of pointers last changed
	before   camera // the canvas's camera when the gesture began
	moved    bool   // it is no longer a click
	middle   vector // of the frame, in the window
}

type pointer struct {
	id         int
	start, now vector
}

// slop is how far, in pixels, a pointer may wander in a click.
const slop = 5

func position(event dom.Value) vector {
	return vector{event.Get("clientX").Float(), event.Get("clientY").Float()}
}

func (c *Canvas) middle() vector {
	box := c.frame.Call("getBoundingClientRect")
	return vector{box.Get("left").Float() + box.Get("width").Float()/2, box.Get("top").Float() + box.Get("height").Float()/2}
}

func (g *gesture) find(event dom.Value) int {
	id := event.Get("pointerId").Int()
	return slices.IndexFunc(g.pointers, func(p pointer) bool { return p.id == id })
}

// restart measures further movement from the present view and places.
func (g *gesture) restart(view camera) {
	g.camera = view
	for i := range g.pointers {
		g.pointers[i].start = g.pointers[i].now
	}
}

func (c *Canvas) press(event dom.Value) {
	g := &c.gesture
	if event.Get("button").Int() != 0 {
		return
	}
	if event.Get("isPrimary").Bool() || len(g.pointers) == 0 {
		*g = gesture{node: c.scene.nodeAt(event), before: c.camera, middle: c.middle()}
	} else {
		g.node, g.moved = -1, true
	}
	if g.node >= 0 {
		g.from = vectorOf(c.scene.layout.Nodes[g.node].Centre)
	}
	g.pointers = append(g.pointers, pointer{id: event.Get("pointerId").Int(), now: position(event).minus(g.middle)})
	g.restart(c.view())
	event.Get("target").Call("setPointerCapture", event.Get("pointerId"))
}

func (c *Canvas) slide(event dom.Value) {
	g := &c.gesture
	if len(g.pointers) == 0 {
		return
	}
	i := g.find(event)
	if i < 0 {
		return
	}
	g.pointers[i].now = position(event).minus(g.middle)
	p := g.pointers[0]
	g.moved = g.moved || p.now.minus(p.start).length() > slop
	switch {
	case !g.moved:
	case len(g.pointers) > 1:
		q := g.pointers[1]
		spread := max(p.now.minus(q.now).length(), 1) / max(p.start.minus(q.start).length(), 1)
		c.look(g.camera.carry(p.start.plus(q.start).times(0.5), p.now.plus(q.now).times(0.5), spread))
	case g.node >= 0:
		half := c.size.times(0.5) // a node dropped outside the frame would be lost
		inside := vector{min(max(p.now.x, -half.x), half.x), min(max(p.now.y, -half.y), half.y)}
		c.moveNode(g.node, g.from.plus(inside.minus(p.start).times(1/g.camera.scale)).point())
	default:
		c.look(g.camera.carry(p.start, p.now, 1))
	}
}

func (c *Canvas) lift(event dom.Value) {
	g := &c.gesture
	i := g.find(event)
	if i < 0 {
		return
	}
	g.pointers = slices.Delete(g.pointers, i, i+1)
	switch {
	case len(g.pointers) > 0:
		g.restart(c.view())
	case g.moved:
		c.save()
	default:
		c.choose(g.node)
	}
}

// abandon ends a gesture that the browser has taken over, mostly to scroll the page.
func (c *Canvas) abandon(dom.Value) {
	if g := c.gesture; len(g.pointers) == 1 && g.node < 0 {
		c.look(g.before)
	}
	c.gesture = gesture{}
	c.save()
}

// activate answers a click that no pointer made, such as a screen reader's.
func (c *Canvas) activate(event dom.Value) {
	if event.Get("detail").Int() == 0 {
		c.choose(c.scene.nodeAt(event))
	}
}

// choose selects a node. The selected node, or -1, clears the selection.
func (c *Canvas) choose(node int) {
	if node < 0 || slices.Equal(c.scene.marked, []int{node}) {
		kit.Select("")
		return
	}
	kit.Select(c.scene.layout.Nodes[node].Subgroup.Label)
}

// claimTouch keeps the page still under a finger on a node, or under two. Any other swipe up or down scrolls it.
func (c *Canvas) claimTouch(event dom.Value) {
	if event.Get("cancelable").Bool() && (c.scene.nodeAt(event) >= 0 || len(c.gesture.pointers) > 1) {
		event.Call("preventDefault")
	}
}

func (c *Canvas) point(event dom.Value) { c.scene.pointAt(c.scene.nodeAt(event)) }

// wheel zooms with Ctrl or ⌘, which is also how a trackpad's pinch arrives. Without them it pans sideways, and
// leaves up and down to the page unless the diagram fills the window.
func (c *Canvas) wheel(event dom.Value) {
	turn := vector{event.Get("deltaX").Float(), event.Get("deltaY").Float()}
	if event.Get("deltaMode").Int() != 0 { // lines, not pixels
		turn = turn.times(20)
	}
	switch {
	case event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool():
		at := position(event).minus(c.middle())
		c.look(c.view().carry(at, at, math.Exp(-min(max(turn.y, -25), 25)/100)))
	case FullWindow() || math.Abs(turn.x) > math.Abs(turn.y) && c.view().crops(c.scene.box, c.size):
		c.look(c.view().carry(turn, vector{}, 1))
	default:
		return
	}
	event.Call("preventDefault")
	c.wheels++
	last := c.wheels
	dom.After(250, func() { // browsers limit how often the URL may be written
		if c.wheels == last {
			c.save()
		}
	})
}
