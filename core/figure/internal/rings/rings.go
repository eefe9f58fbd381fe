// Package rings packs discs into concentric rings.
//
// Products are wrapped in float64 conversions, which forbid fused multiply-add, and the package has its own sine
// and arcsine, so the positions are the same on every processor.
package rings

import (
	"cmp"
	"math"
	"slices"
)

// Disc is a disc to place. Discs of one Kind are alike, and are spread evenly round a ring.
type Disc struct {
	Band, Kind int
	Radius     float64
	X, Y       float64
}

const turn = 2 * math.Pi

// Packing describes packed discs as a whole.
type Packing struct {
	Radius float64
	Rings  []float64 // the radii of the circles that the discs' centres lie on
	Order  []int     // the discs' indices, ring by ring from the inside and clockwise from the top
}

// Pack sets the discs' centres. A lone disc of band 0 is the centre, and each further band forms one ring or
// several that touch.
func Pack(discs []Disc) Packing {
	var p Packing
	rest := make([]int, len(discs))
	for i := range rest {
		rest[i] = i
	}
	slices.SortStableFunc(rest, func(i, j int) int {
		a, b := discs[i], discs[j]
		return cmp.Or(a.Band-b.Band, cmp.Compare(b.Radius, a.Radius), a.Kind-b.Kind)
	})
	previous := 0.0 // the largest radius in the band before
	for len(rest) > 0 {
		first, n := discs[rest[0]], 1
		for n < len(rest) && discs[rest[n]].Band == first.Band {
			n++
		}
		if first.Band == 0 && n == 1 {
			p.Radius, p.Order = first.Radius, append(p.Order, rest[0])
		} else {
			for _, r := range evenRings(discs, rest[:n], p.Radius+max(previous, first.Radius)) {
				p.Order, p.Rings = append(p.Order, r.place(discs)...), append(p.Rings, r.centre)
				p.Radius = r.centre + discs[r.members[0]].Radius
			}
		}
		previous, rest = first.Radius, rest[n:]
	}
	return p
}

// ring holds discs, the largest first, whose wedges take the angle used on the circle of radius centre.
type ring struct {
	members      []int
	centre, used float64
}

// wedge is the angle under which the middle of the picture sees a disc of the ring.
func (r ring) wedge(d Disc) float64 { return 2 * arcsine(d.Radius/r.centre) }

// evenRings deals a band into as few rings as hold it, all about equally full.
func evenRings(discs []Disc, band []int, inner float64) []ring {
	full := fillRings(discs, band, inner, turn)
	used := 0.0
	for _, r := range full {
		used += r.used
	}
	for angle := used / float64(len(full)); angle < turn && len(full) > 1; angle += turn / 128 {
		if even := fillRings(discs, band, inner, angle); len(even) == len(full) {
			return even
		}
	}
	return full
}

// fillRings deals a band into rings from the radius inner outwards, filling each up to an angle.
func fillRings(discs []Disc, band []int, inner, angle float64) []ring {
	var rings []ring
	for len(band) > 0 {
		largest := discs[band[0]]
		r, n := ring{centre: inner + largest.Radius}, 0
		wedge := r.wedge(largest)
		for ; n < len(band); n++ {
			if n > 0 && discs[band[n]].Radius != discs[band[n-1]].Radius {
				wedge = r.wedge(discs[band[n]])
			}
			if n > 0 && r.used+wedge > angle {
				break
			}
			r.used += wedge
		}
		r.members, band = band[:n], band[n:]
		rings, inner = append(rings, r), r.centre+largest.Radius
	}
	return rings
}

// place sets the centres of a ring's discs, at equal angles if they fit so, and returns them in clockwise order.
func (r ring) place(discs []Disc) []int {
	order := interleave(discs, r.members)
	n := float64(len(order))
	equal := float64(n*r.wedge(discs[r.members[0]])) <= turn
	angle := 0.0
	for k, i := range order {
		discs[i].X, discs[i].Y = r.centre*sine(angle), -r.centre*sine(angle+turn/4)
		if equal {
			angle += turn / n
		} else {
			next := discs[order[(k+1)%len(order)]]
			angle += float64((r.wedge(discs[i])+r.wedge(next))/2) + (turn-r.used)/n
		}
	}
	return order
}

// interleave spreads each kind evenly: the k-th of n alike discs goes k/n of the way round.
func interleave(discs []Disc, members []int) []int {
	total, rank := map[int]int{}, map[int]int{}
	for _, i := range members {
		rank[i] = total[discs[i].Kind]
		total[discs[i].Kind]++
	}
	order := slices.Clone(members)
	slices.SortStableFunc(order, func(i, j int) int {
		return (2*rank[i]+1)*total[discs[j].Kind] - (2*rank[j]+1)*total[discs[i].Kind]
	})
	return order
}

// sine sums the Taylor series, for an angle from 0 to a turn and a half.
func sine(x float64) float64 {
	if x > turn/2 {
		x -= turn
	}
	sum, term := x, x
	for k := 2; k < 30; k += 2 {
		term = -term * x * x / float64(k*(k+1))
		sum += term
	}
	return sum
}

// arcsine sums the Taylor series, for x from 0 to 1/2: a ring's radius is at least twice that of its discs.
func arcsine(x float64) float64 {
	sum, term := x, x
	for k := 1; k < 40; k += 2 {
		term = term * x * x * float64(k) / float64(k+1)
		sum += term / float64(k+2)
	}
	return sum
}
