package teaching

import (
	"math"
	"math/cmplx"
	"slices"

	"groupscope/core/figure"
)

// point is a place in the plane, in pixels, with the imaginary part growing downwards.
type point = complex128

const nodeRadius = 15

// edge joins two elements. A paired edge has a twin that runs the other way, and must keep to one side.
type edge struct {
	from, to int
	paired   bool
}

// plan is a graph on the elements, placed. A node is a horizontal segment thickened by nodeRadius.
type plan struct {
	*Group
	places []point
	halves []float64 // half of each node's width
	reach  []point   // all that the drawing must hold
}

// polar returns the point at a radius, and at a fraction of a turn clockwise from straight up.
func polar(radius, turn float64) point { return cmplx.Rect(radius, 2*math.Pi*turn-math.Pi/2) }

func scale(z point, factor float64) point { return z * complex(factor, 0) }

func unit(z point) point { return scale(z, 1/max(cmplx.Abs(z), 1e-9)) }

// tenths rounds, away from the ties on which platforms might differ.
func tenths(x float64) float64 { return math.Floor(10*x+0.5001) / 10 }

func pixels(z point) (x, y int) {
	return int(math.Floor(real(z) + 0.5001)), int(math.Floor(imag(z) + 0.5001))
}

// newPlan enlarges a placement until any two nodes are a gap apart, and it has at least minRadius.
// It returns nil if two elements have the same place.
func (g *Group) newPlan(places []point, gap float64) *plan {
	const minRadius = 150
	p := &plan{Group: g, places: slices.Clone(places)}
	radius := 1e-9
	for x, place := range places {
		p.halves = append(p.halves, float64(max(g.label(x).Width(fontSize)/2+7, nodeRadius)))
		radius = max(radius, cmplx.Abs(place))
	}
	factor := minRadius / radius
	for x := range places {
		for y := range x {
			d := places[x] - places[y]
			if cmplx.Abs(d) < 1e-4 {
				return nil
			}
			for p.distance(x, scale(d, factor), p.halves[y]-nodeRadius) < nodeRadius+gap {
				factor *= 1.02
			}
		}
	}
	for x := range places {
		left, top := pixels(scale(places[x], factor))
		p.places[x] = complex(float64(left), float64(top))
	}
	p.reach = slices.Clone(p.places)
	return p
}

// distance returns how far an offset from a node's centre is outside the node, widened by some amount.
func (p *plan) distance(x int, offset point, wider float64) float64 {
	return math.Hypot(max(math.Abs(real(offset))-(p.halves[x]-nodeRadius)-wider, 0), imag(offset)) - nodeRadius
}

func bezier(from, control, to point, t float64) point {
	return scale(from, (1-t)*(1-t)) + scale(control, 2*t*(1-t)) + scale(to, t*t)
}

// obstacles counts the nodes that a curve passes behind.
func (p *plan) obstacles(e edge, control point) (count int) {
	from, to := p.places[e.from], p.places[e.to]
	samples := min(int(cmplx.Abs(to-from)/12)+2, 100)
	along, bulge := unit(to-from), cmplx.Abs(control-(from+to)/2)/2
	for x, place := range p.places {
		if x == e.from || x == e.to || math.Abs(imag((place-from)*cmplx.Conj(along))) > bulge+p.halves[x]+6 {
			continue
		}
		for i := 1; i < samples; i++ {
			if p.distance(x, bezier(from, control, to, float64(i)/float64(samples))-place, 0) < 6 {
				count++
				break
			}
		}
	}
	return count
}

// route returns a quadratic curve for an edge, from outline to outline, bent as little as will clear other nodes.
func (p *plan) route(e edge) (from, control, to point) {
	from, to = p.places[e.from], p.places[e.to]
	middle, side := (from+to)/2, (to-from)*1i
	if !e.paired && real(side*cmplx.Conj(middle)) < -1 {
		side = -side // outwards first
	}
	fewest := math.MaxInt
	for _, bend := range []float64{0, 0.15, -0.15, 0.25, -0.25, 0.4, -0.4, 0.55} {
		if e.paired {
			bend = math.Abs(bend) + 0.2
		}
		candidate := middle + scale(side, bend)
		if count := p.obstacles(e, candidate); count < fewest {
			fewest, control = count, candidate
		}
		if fewest == 0 {
			break
		}
	}
	p.reach = append(p.reach, bezier(from, control, to, 0.5))
	return p.outline(e.from, control), control, p.outline(e.to, control)
}

// outline returns where a line from a node's centre towards a point leaves the node.
func (p *plan) outline(x int, towards point) point {
	direction, length := unit(towards-p.places[x]), float64(nodeRadius)
	for length < p.halves[x] && p.distance(x, scale(direction, length), 0) < 0 {
		length++
	}
	return p.places[x] + scale(direction, length)
}

// clutter counts the crossings of straight edges, and the nodes that they pass behind.
func (p *plan) clutter(edges []edge) (count int) {
	side := func(e edge, x int) float64 {
		return imag((p.places[x] - p.places[e.from]) * cmplx.Conj(p.places[e.to]-p.places[e.from]))
	}
	for i, e := range edges {
		count += 2 * p.obstacles(e, (p.places[e.from]+p.places[e.to])/2)
		for _, f := range edges[:i] {
			if side(e, f.from)*side(e, f.to) < 0 && side(f, e.from)*side(f, e.to) < 0 {
				count++
			}
		}
	}
	return count
}

// bounds returns a rectangle that holds the nodes, where they are and where they were, and the edges routed so far.
func (p *plan) bounds() figure.Rect {
	left, top := pixels(p.places[0])
	right, bottom := left, top
	for _, z := range slices.Concat(p.places, p.reach) {
		x, y := pixels(z)
		left, right, top, bottom = min(left, x), max(right, x), min(top, y), max(bottom, y)
	}
	side, above := int(slices.Max(p.halves))+12, nodeRadius+12
	return figure.Rect{X: left - side, Y: top - above, Width: right - left + 2*side, Height: bottom - top + 2*above}
}
