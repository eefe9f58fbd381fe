package decompose

import (
	"math/big"
	"slices"

	"groupscope/core/internal/perm"
)

// imprimitiveWreaths returns the wreath products that a permutation group shows by the blocks of its points. It
// climbs one tower of block systems, if all the points that move are in one orbit.
//
// The group embeds in A wr B, where B is its action on the blocks and A is that of a block's stabilizer on the
// block. So it is enough to compare the orders.
func imprimitiveWreaths(g *perm.Group) (found []Wreath) {
	orbits := slices.DeleteFunc(orbitsOf(g), func(orbit []int32) bool { return len(orbit) == 1 })
	if len(orbits) != 1 {
		return nil
	}
	for blocks := g.Blocks(orbits[0]); blocks != nil; {
		a, b := blockActions(g, blocks)
		order := new(big.Int).Exp(a.Order(), big.NewInt(int64(len(blocks))), nil)
		if order.Mul(order, b.Order()).Cmp(g.Order()) == 0 {
			found = append(found, Wreath{A: a, B: b, Degree: len(blocks)})
		}
		var coarser [][]int32
		for _, numbers := range b.Blocks(orbitsOf(b)[0]) {
			var union []int32
			for _, i := range numbers {
				union = append(union, blocks[i]...)
			}
			coarser = append(coarser, union)
		}
		blocks = coarser
	}
	return found
}

// blockActions returns A and B. It numbers each block's points as an element that brings the first block there does,
// so that what a generator does between two blocks is a Schreier generator of A.
func blockActions(g *perm.Group, blocks [][]int32) (a, b *perm.Group) {
	type position struct{ block, place int }
	positions := make([]position, len(g.Perms()[0]))
	for i, block := range blocks {
		for _, point := range block {
			positions[point].block = i
		}
	}
	var within, between []perm.Perm
	reached, queue := make([]bool, len(blocks)), [][]int32{blocks[0]}
	number := func(block []int32) {
		reached[positions[block[0]].block] = true
		for place, point := range block {
			positions[point].place = place
		}
	}
	number(blocks[0])
	seen := map[string]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, x := range g.Perms() {
			image := make([]int32, len(queue[0]))
			for place, point := range queue[0] {
				image[place] = x[point]
			}
			if !reached[positions[image[0]].block] {
				number(image)
				queue = append(queue, image)
			}
			y := perm.FromImages(len(image), func(place int) int { return positions[image[place]].place })
			if key := string(y.Element()); !seen[key] {
				seen[key], within = true, append(within, y)
			}
			g.Meter().Step(4 * len(image))
		}
	}
	for _, x := range g.Perms() {
		between = append(between, perm.FromImages(len(blocks), func(i int) int { return positions[x[blocks[i][0]]].block }))
	}
	return perm.New(g.Meter(), len(blocks[0]), within), perm.New(g.Meter(), len(blocks), between)
}

func orbitsOf(g *perm.Group) [][]int32 { return perm.Orbits(g.Degree(), g.Perms()) }
