package diagram

import (
	"math"

	"groupscope/core/figure"
)

type vector struct{ x, y float64 }

func vectorOf(p figure.Point) vector    { return vector{float64(p.X), float64(p.Y)} }
func (v vector) plus(w vector) vector   { return vector{v.x + w.x, v.y + w.y} }
func (v vector) minus(w vector) vector  { return vector{v.x - w.x, v.y - w.y} }
func (v vector) times(k float64) vector { return vector{v.x * k, v.y * k} }
func (v vector) length() float64        { return math.Hypot(v.x, v.y) }

func (v vector) point() figure.Point {
	round := func(x float64) int { return int(math.Round(min(max(x, -farthest), farthest))) }
	return figure.Point{X: round(v.x), Y: round(v.y)}
}

// Scales, in pixels of the screen to one of the layout.
const (
	minScale      = 0.01
	wholeScale    = 0.5  // a diagram opens whole if it fits at this,
	readableScale = 0.65 // and otherwise in part at this
	openingScale  = 1.2  // the most that it opens at
	maxScale      = 4.0
)

// camera says what the frame shows: the point of the layout at its middle, and the scale. Places on the screen are
// measured from that middle too. The zero camera stands for the opening view, which depends on the frame's size.
type camera struct {
	centre vector
	scale  float64
}

func (c camera) toLayout(screen vector) vector { return c.centre.plus(screen.times(1 / c.scale)) }
func (c camera) toScreen(layout vector) vector { return layout.minus(c.centre).times(c.scale) }

// carry returns the camera, scaled by a factor, that shows at to what c shows at from.
func (c camera) carry(from, to vector, factor float64) camera {
	scale := min(max(c.scale*factor, minScale), maxScale)
	return camera{c.toLayout(from).minus(to.times(1 / scale)), scale}
}

func corners(box figure.Rect) (least, greatest vector) {
	least = vector{float64(box.X), float64(box.Y)}
	return least, least.plus(vector{float64(box.Width), float64(box.Height)})
}

// fitting returns the camera that shows all of box in a frame.
func fitting(box figure.Rect, frame vector) camera {
	least, greatest := corners(box)
	scale := min(frame.x/float64(box.Width), frame.y/float64(box.Height), openingScale)
	return camera{least.plus(greatest).times(0.5), max(scale, minScale)}
}

// opening returns the first view: all of box if that can be read, and otherwise the part round a point.
func opening(box figure.Rect, frame, around vector) camera {
	c := fitting(box, frame)
	if c.scale >= wholeScale {
		return c
	}
	least, greatest := corners(box)
	half := frame.times(0.5 / readableScale)
	inside := func(x, low, high, reach float64) float64 {
		if high-low <= 2*reach {
			return (low + high) / 2
		}
		return min(max(x, low+reach), high-reach)
	}
	return camera{vector{inside(around.x, least.x, greatest.x, half.x), inside(around.y, least.y, greatest.y, half.y)}, readableScale}
}

// crops reports whether part of box is outside the frame.
func (c camera) crops(box figure.Rect, frame vector) bool {
	const margin = 16 // of the layout, and empty
	least, greatest := corners(box)
	least, greatest = c.toScreen(least.plus(vector{margin, margin})), c.toScreen(greatest.minus(vector{margin, margin}))
	return max(-least.x, greatest.x) > frame.x/2 || max(-least.y, greatest.y) > frame.y/2
}

// holding returns the nearest camera whose middle is within box, so that the diagram cannot be lost.
func (c camera) holding(box figure.Rect) camera {
	least, greatest := corners(box)
	return camera{vector{min(max(c.centre.x, least.x), greatest.x), min(max(c.centre.y, least.y), greatest.y)}, c.scale}
}

// showing returns the nearest camera in whose frame a node is whole.
func (c camera) showing(n *figure.Node, frame vector) camera {
	at := c.toScreen(vectorOf(n.Centre))
	reach := frame.minus(vector{float64(n.Width), float64(n.Height)}.times(c.scale)).times(0.5)
	inside := vector{min(max(at.x, -reach.x), reach.x), min(max(at.y, -reach.y), reach.y)}
	if inside == at {
		return c
	}
	return c.carry(at, inside.times(0.9), 1)
}
