package teaching

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"groupscope/core/api"
)

// maximalCycles returns the powers of a generator of each maximal cyclic subgroup, the longest first. The generator
// is the one whose cycle shares the most edges with those before it.
func (g *Group) maximalCycles() (cycles [][]int, edges []edge) {
	covered, drawn := make([]bool, g.Len()), map[edge]bool{}
	sides := func(cycle []int) (fresh []edge) {
		for k, x := range cycle {
			y := cycle[(k+1)%len(cycle)]
			if e := (edge{from: min(x, y), to: max(x, y)}); x != y && !drawn[e] && !slices.Contains(fresh, e) {
				fresh = append(fresh, e)
			}
		}
		return fresh
	}
	for order := g.Len(); order > 0; order-- {
		for x, element := range g.Elements {
			if element.Order != order || covered[x] {
				continue
			}
			cycle := g.powers(x)
			for _, y := range g.powers(x) {
				covered[y] = true
				if g.Elements[y].Order == order && len(sides(g.powers(y))) < len(sides(cycle)) {
					cycle = g.powers(y)
				}
			}
			for _, e := range sides(cycle) {
				drawn[e], edges = true, append(edges, e)
			}
			cycles = append(cycles, cycle)
		}
	}
	return cycles, edges
}

// petals joins the cycles that share more than the identity.
func petals(cycles [][]int) (joined [][][]int) {
	meet := func(a, b []int) bool {
		return slices.ContainsFunc(a[1:], func(x int) bool { return slices.Contains(b, x) })
	}
	for rest := slices.Clone(cycles); len(rest) > 0; {
		petal := [][]int{rest[0]}
		rest = rest[1:]
		for i := 0; i < len(petal); i++ {
			rest = slices.DeleteFunc(rest, func(cycle []int) bool {
				meets := meet(petal[i], cycle)
				if meets {
					petal = append(petal, cycle)
				}
				return meets
			})
		}
		joined = append(joined, petal)
	}
	return joined
}

// flower puts the identity at the centre and gives each other element a direction of its own, a petal's side by side.
// An element lies further out the further round its cycle it is.
func (g *Group) flower(cycles [][]int) []point {
	if len(cycles) == 1 {
		return g.clusters(cycles[0])
	}
	const widestPetal = 0.36 // of a turn
	places := make([]point, g.Len())
	across, radii := make([]float64, g.Len()), make([]float64, g.Len())
	all := petals(cycles)
	slot, start := 1/float64(g.Len()-1), math.NaN()
	for _, petal := range all {
		var members []int
		for nesting, cycle := range petal {
			m := float64(len(cycle))
			for k, x := range cycle {
				if k == 0 || slices.Contains(members, x) {
					continue
				}
				members = append(members, x)
				across[x] = (2*float64(k)/m - 1) * (1 + float64(nesting)/1000)
				radii[x] = 1
				if m > 3 {
					low := math.Sin(math.Pi / m)
					radii[x] += min(0.3+0.3*float64(len(petal)), 0.9) * (math.Sin(math.Pi*float64(k)/m) - low) / (1 - low)
				}
			}
		}
		slices.SortStableFunc(members, func(x, y int) int { return cmp.Compare(across[x], across[y]) })
		count := float64(len(members))
		if math.IsNaN(start) {
			start = -slot * count / 2
		}
		for i, x := range members {
			places[x] = polar(radii[x], start+slot*count/2+(float64(i)-(count-1)/2)*min(slot, widestPetal/count))
		}
		start += slot * count
	}
	return places
}

// Cycles draws the cycle graph, with the elements of a subgroup marked.
func (g *Group) Cycles(h []int) *api.CycleGraph {
	cycles, edges := g.maximalCycles()
	p := g.newPlan(g.flower(cycles), 5)
	var b strings.Builder
	b.WriteString(`<g class="cycles" fill="none" stroke="` + grey + `" stroke-width="1.5">`)
	for _, e := range edges {
		p.writeEdge(&b, e, "", "")
	}
	b.WriteString("</g>")
	fills := slices.Repeat([]string{white}, g.Len())
	for _, x := range h {
		fills[x] = selected
	}
	p.writeNodes(&b, fills, -1)
	box := p.bounds()
	return &api.CycleGraph{Cycles: cycles, Drawing: document("cycle-graph", box.X, box.Y, box.Width, box.Height, b.String())}
}
