// Command maximals finds generators for the maximal subgroups of stored groups, and prints them for package pack:
//
//	go run ./core/internal/transitive/maximals McL Ru Co2 | go run ./core/internal/transitive/pack static/data
//
// Where the general search is out of reach, it draws subgroups until it has one of each order in the ATLAS's list, none
// inside a conjugate of another. Every proper subgroup lies in one of that list, so these are maximal.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/transitive"
	"groupscope/core/internal/work"
	"groupscope/static"
)

// atlasOrders holds the orders of the classes of maximal subgroups, which in these groups all differ.
var atlasOrders = map[string][]int64{
	"Ru":  {35942400, 774144, 349440, 344064, 252000, 245760, 31200, 20160, 12180, 12000, 4320, 4000, 2184, 1440, 1200},
	"Co2": {18393661440, 908328960, 898128000, 743178240, 88704000, 41287680, 26127360, 11796480, 10200960, 933120, 12000},
}

func main() {
	for _, name := range os.Args[1:] {
		action := transitive.Named(static.Data(), name)
		g := perm.New(nil, action.Degree, action.Generators)
		var maximal []group.Group
		if orders := atlasOrders[name]; orders != nil {
			maximal = draw(g, orders)
		} else {
			maximal = g.MaximalSubgroups()
		}
		for _, m := range maximal {
			fmt.Print(name, "-maximal ", group.Index(g, m), " ", g.Degree())
			for _, x := range invariant.FewGenerators(m) {
				for _, image := range perm.FromElement(x) {
					fmt.Print(" ", image)
				}
			}
			fmt.Println()
		}
	}
}

// hunt holds, for each order sought, the best subgroup so far.
type hunt struct {
	*perm.Group
	orders []int64 // descending
	found  []group.Group
	tries  map[string]int // by the order of a subgroup and the lengths of its orbits
}

func draw(g *perm.Group, orders []int64) []group.Group {
	h := &hunt{Group: g, orders: orders, found: make([]group.Group, len(orders)), tries: map[string]int{}}
	h.climb(g.Stabilizer(0))
	var involutions, others []group.Element
	for i := range g.Classes().Len() {
		x, order := g.Classes().Representative(i), g.Classes().ElementOrder(i)
		if arith.IsPrime(order) {
			h.climb(g.Normalizer(g.Subgroup(x)))
		}
		if order == 2 {
			involutions = append(involutions, x)
		} else if order > 2 && order < 12 {
			others = append(others, x)
		}
	}
	random := invariant.RandomElements(g)
	for i := 0; slices.Contains(h.found, nil); i++ {
		z := random()
		x := g.Mul(g.Mul(g.Inv(z), involutions[i%len(involutions)]), z)
		y := others[i/len(involutions)%len(others)]
		// Few proper subgroups are transitive, and those are generated with an element of order 3.
		if g.ElementOrder(y) == 3 || len(perm.Orbits(g.Degree(), []perm.Perm{perm.FromElement(x), perm.FromElement(y)})) > 1 {
			h.climb(g.Subgroup(x, y))
		}
	}
	return h.found
}

// climb keeps a subgroup if it is sought, and otherwise tries the normalizers of some of its characteristic subgroups.
func (h *hunt) climb(k group.Group) {
	p := k.(*perm.Group)
	var lengths []int
	for _, orbit := range perm.Orbits(h.Degree(), p.Perms()) {
		lengths = append(lengths, len(orbit))
	}
	slices.Sort(lengths)
	kind := fmt.Sprint(k.Order(), lengths)
	if h.tries[kind]++; h.tries[kind] > 1 || group.SameOrder(h, k) || group.OrderAtMost(k, 167) {
		return
	}
	_ = work.Attempt(func() {
		if at := slices.Index(h.orders, k.Order().Int64()); at >= 0 && h.keep(at, p) {
			for _, m := range k.MaximalSubgroups() {
				h.climbLocally(m.(*perm.Group))
			}
		} else if !h.climbLocally(p) {
			h.climb(h.Normalizer(p.Socle()))
		}
	})
}

// climbLocally goes on from the normalizers of the centres of a subgroup's p-cores, and reports whether it has any.
func (h *hunt) climbLocally(k *perm.Group) (isLocal bool) {
	for _, p := range group.Primes(k) {
		if core := k.PrimeCore(p); !group.IsTrivial(core) {
			isLocal = true
			_ = work.Attempt(func() { h.climb(h.Normalizer(core.Centralizer(core.Generators()...))) })
		}
	}
	return isLocal
}

// keep takes a subgroup for an order that has none, unless it lies in a larger one, and drops those that lie in it.
func (h *hunt) keep(at int, k *perm.Group) bool {
	if h.found[at] != nil || !group.SameOrder(k, h.Normalizer(k)) ||
		slices.ContainsFunc(h.found[:at], func(m group.Group) bool { return m != nil && h.LiesInConjugate(k, m.(*perm.Group)) }) {
		return false
	}
	for i, m := range h.found {
		if i > at && m != nil && h.LiesInConjugate(m.(*perm.Group), k) {
			h.found[i] = nil
		}
	}
	h.found[at] = k
	log.Print("found a subgroup of order ", k.Order())
	return true
}
