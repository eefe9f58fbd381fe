package cayley

import (
	"slices"

	"groupscope/core/internal/work"
)

// The most loops, and the most letters in all of them, that a Proof holds.
const (
	maxLoops   = 2_000_000
	maxLetters = 60_000_000
)

// Proof shows that relators define a group, by Cannon's colouring of the Cayley graph (Construction of defining
// relators for finite groups, 1973). The edges of a spanning tree are coloured first. A relator traces a loop from
// each vertex, and a loop with one uncoloured edge colours it. Once all edges are coloured, the loops generate the
// graph's fundamental group, which is the kernel of the map from the free group.
type Proof struct {
	*Graph
	Relators []Word
	// Loops holds each loop of each relator.
	Loops []Loop
	// Deductions holds, in order, the places in Loops of those that coloured an edge.
	Deductions []int32

	coloured []bool
	// A loop waits on two of its uncoloured edges. Each edge heads a list of the waiting ends, 2·loop+side, plus one.
	waiting []int32
	ends    []loopEnds
	queue   []int32
	scanned int // no vertex before this one in breadth-first order starts an uncoloured edge
	letters int
}

// Loop is the closed path that a relator traces from a vertex. Edge is the edge that it coloured, or -1.
type Loop struct {
	Relator, Start, Edge int32
}

// loopEnds bounds the stretch of a loop outside which every edge is coloured.
type loopEnds struct {
	position, vertex, next [2]int32
}

// Prove finds defining relators, which begin with the given ones. It takes those of the wishes that it needs, in
// their order, and otherwise a short loop that has an uncoloured edge. A wish waits while it is twice as long as that.
func (c *Graph) Prove(given, wishes []Word) *Proof {
	p := &Proof{Graph: c, coloured: make([]bool, c.Edges()), waiting: make([]int32, c.Edges())}
	for _, x := range c.order[1:] {
		edge, _ := c.Cross(x, c.last[x]^1)
		p.coloured[edge] = true
	}
	for _, relator := range given {
		p.add(relator)
	}
	for relator := p.missing(); relator != nil; relator = p.missing() {
		if i := slices.IndexFunc(wishes, func(w Word) bool { return len(w) < 2*len(relator) && p.colours(w) }); i >= 0 {
			relator = wishes[i]
		}
		p.add(relator)
	}
	return p
}

// missing returns the cyclically reduced loop through the first uncoloured edge, or nil.
func (p *Proof) missing() Word {
	for ; p.scanned < len(p.order); p.scanned++ {
		x := p.order[p.scanned]
		var shortest Word
		for letter := range uint8(len(p.step)) {
			if edge, y := p.Cross(x, letter); !p.coloured[edge] {
				w := slices.Concat(p.wordOf(x), Word{letter}, p.wordOf(y).Inverse())
				for w[0] == w[len(w)-1]^1 {
					w = w[1 : len(w)-1]
				}
				if shortest == nil || len(w) < len(shortest) {
					shortest = w
				}
			}
		}
		if shortest != nil {
			return shortest
		}
	}
	return nil
}

// colours reports whether a relator would colour an edge near the identity.
func (p *Proof) colours(relator Word) bool {
	const near = 500
	p.meter.Step(near * len(relator))
	for _, x := range p.order[:min(near, len(p.order))] {
		uncoloured := 0
		for i := 0; i < len(relator) && uncoloured < 2; i++ {
			var edge int32
			if edge, x = p.Cross(x, relator[i]); !p.coloured[edge] {
				uncoloured++
			}
		}
		if uncoloured == 1 {
			return true
		}
	}
	return false
}

// add takes in a relator, and colours all that then follows.
func (p *Proof) add(relator Word) {
	root, n := relator.Root(), len(p.order)
	loops := n / p.Order(root)
	if p.letters += loops * len(relator); len(p.Loops)+loops > maxLoops || p.letters > maxLetters {
		work.Limit("the relations found in the Cayley graph pass the limit of %d loops or %d steps", maxLoops, maxLetters)
	}
	p.Relators = append(p.Relators, relator)
	p.Loops, p.ends = slices.Grow(p.Loops, loops), slices.Grow(p.ends, loops)
	// A power of a word traces the same loop from several vertices.
	traced := make([]bool, n)
	for _, start := range p.order {
		if traced[start] {
			continue
		}
		for x := start; len(root) < len(relator) && !traced[x]; x = p.walk(x, root) {
			traced[x] = true
		}
		loop := int32(len(p.Loops))
		p.Loops = append(p.Loops, Loop{int32(len(p.Relators) - 1), start, -1})
		p.ends = append(p.ends, loopEnds{position: [2]int32{0, int32(len(relator) - 1)}, vertex: [2]int32{start, start}})
		p.advance(2 * loop)
		p.advance(2*loop + 1)
		for len(p.queue) > 0 {
			edge := p.queue[len(p.queue)-1]
			p.queue = p.queue[:len(p.queue)-1]
			for end := p.waiting[edge] - 1; end >= 0; {
				next := p.ends[end/2].next[end%2] - 1
				p.advance(end)
				end = next
			}
		}
		p.meter.Step(10 * len(relator))
	}
}

// advance moves one end of a loop inwards over coloured edges. It waits at the first other edge, or colours that
// edge if the other end is there too.
func (p *Proof) advance(end int32) {
	loop, side := end/2, end%2
	ends, relator := &p.ends[loop], p.Relators[p.Loops[loop].Relator]
	for ends.position[0] <= ends.position[1] {
		edge, next := p.Cross(ends.vertex[side], relator[ends.position[side]]^uint8(side))
		switch {
		case p.coloured[edge]:
		case ends.position[0] == ends.position[1]:
			p.coloured[edge], p.Loops[loop].Edge = true, edge
			p.queue, p.Deductions = append(p.queue, edge), append(p.Deductions, loop)
		default:
			ends.next[side], p.waiting[edge] = p.waiting[edge], end+1
			return
		}
		ends.vertex[side] = next
		ends.position[side] += 1 - 2*side
	}
}
