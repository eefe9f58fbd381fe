package diagram

import (
	"math"

	"groupscope/core/figure"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

var arrows = map[string]vector{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

// keyStep is how far one key press moves a node, in pixels of the layout.
const keyStep = 10

func (c *Canvas) keyDown(event dom.Value) {
	node, key := c.scene.nodeAt(event), event.Get("key").String()
	if node < 0 || event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool() || event.Get("altKey").Bool() {
		return
	}
	switch direction, isArrow := arrows[key]; {
	case isArrow && event.Get("shiftKey").Bool():
		c.moveNode(node, vectorOf(c.scene.layout.Nodes[node].Centre).plus(direction.times(keyStep)).point())
		c.reveal(node)
	case isArrow:
		c.scene.nodes[nearest(c.scene.layout.Nodes, node, direction)].Call("focus", map[string]any{"preventScroll": true})
	case key == "Enter" || key == " ":
		c.choose(node)
	case key == "+" || key == "=":
		c.zoomAt(node, zoomStep)
	case key == "-":
		c.zoomAt(node, 1/zoomStep)
	case key == "0":
		c.fit()
	default:
		return
	}
	event.Call("preventDefault")
}

func (c *Canvas) zoomAt(node int, factor float64) {
	at := c.view().toScreen(vectorOf(c.scene.layout.Nodes[node].Centre))
	c.look(c.view().carry(at, at, factor))
}

// nearest returns the node that an arrow key leads to, or from itself at the diagram's edge. Up and down go to the
// next row, and left and right keep to the row while they can, so every node can be reached.
func nearest(nodes []figure.Node, from int, direction vector) int {
	const rowWeight = 1 << 20
	best, least := from, math.Inf(1)
	for i := range nodes {
		step := vectorOf(nodes[i].Centre).minus(vectorOf(nodes[from].Centre))
		if step == (vector{}) { // nodes on one spot are met in the order of the list
			step.x = float64(i-from) / rowWeight
		}
		distance := math.Abs(step.x) + rowWeight*math.Abs(step.y)
		if step.x*direction.x+step.y*direction.y > 0 && distance < least {
			best, least = i, distance
		}
	}
	return best
}

func (c *Canvas) focused(event dom.Value) {
	if node := c.scene.nodeAt(event); node >= 0 {
		c.scene.setStop(node)
		c.scene.pointAt(node)
		if len(c.gesture.pointers) == 0 {
			c.reveal(node)
		}
	}
}

// escape lets go of the selection, or else leaves the full window.
func (c *Canvas) escape(event dom.Value) {
	if event.Get("key").String() != "Escape" {
		return
	}
	within := c.frame.Get("parentElement").Call("contains", event.Get("target")).Bool()
	if kit.Selected() != "" && (within || FullWindow()) {
		kit.Select("")
	} else if FullWindow() {
		c.toggle(fullKey)
	}
}
