package reloop

import (
	"encoding/binary"
	"slices"
)

// encoder writes a tree of loops. Each loop opens a label for each of its nodes that is jumped to. WebAssembly has no
// jump into a loop, so a loop with a side entry starts with a table on local 0, which is 0 unless that is wanted.
type encoder struct {
	*function
	leaves []*node
	wanted []bool // the blocks that tables lead to
	out    []byte
	height int // the labels that are open
}

func (f *function) encode() []byte {
	root, leaves := f.loops()
	e := &encoder{function: f, leaves: leaves, wanted: make([]bool, len(leaves)), out: slices.Clone(f.prologue)}
	for k, leaf := range leaves {
		if leaf == nil {
			continue
		}
		if f.blocks[k].resumable {
			e.enter(root, k)
		}
		for _, target := range f.blocks[k].successors() {
			if target == none {
				continue
			}
			if to, back := e.destination(leaf, target); !back {
				to.labelled = to.labelled || target == f.blocks[k].conditional || following(leaf) != to
				e.enter(to, target)
			}
		}
	}
	e.withFailures(root)
	return append(e.out, opEnd)
}

// enter records that a block is reached from the start of a node that holds it.
func (e *encoder) enter(from *node, target int) {
	for loop := from; loop.body != nil; loop = loop.childWith(e.leaves[target]) {
		if loop.block != target && (loop.parent != nil || target != 0 || loop.body[0].block != 0) {
			loop.sideEntry, e.wanted[target] = true, true
			loop.childWith(e.leaves[target]).entered = true
		}
	}
}

// destination returns the node to whose start an edge goes, and whether that is a loop round the edge.
func (e *encoder) destination(from *node, target int) (to *node, back bool) {
	for loop := from.parent; ; loop = loop.parent {
		if loop.block == target {
			return loop, true
		}
		if to = loop.childWith(e.leaves[target]); to != nil {
			return to, false
		}
	}
}

// following returns the node that is run after one that does not jump, or nil.
func following(n *node) *node {
	for ; n.parent != nil; n = n.parent {
		if body := n.parent.body; n != body[len(body)-1] {
			return body[slices.Index(body, n)+1]
		}
	}
	return nil
}

func (e *encoder) open(op byte) int {
	e.out, e.height = append(e.out, op, noResult), e.height+1
	return e.height
}

func (e *encoder) close() { e.out, e.height = append(e.out, opEnd), e.height-1 }

func (e *encoder) label(height int) { e.out = binary.AppendUvarint(e.out, uint64(e.height-height)) }

func (e *encoder) body(loop *node) {
	start := loop.childWith(e.leaves[max(loop.block, 0)])
	start.entered = loop.sideEntry
	for _, n := range slices.Backward(loop.body) {
		if n.labelled || n.entered {
			n.height = e.open(opBlock)
		}
	}
	if loop.sideEntry {
		e.table(loop, start)
	}
	for _, n := range loop.body {
		if n.labelled || n.entered {
			e.close()
		}
		if n.body == nil {
			e.block(n)
			continue
		}
		n.inner = e.open(opLoop)
		e.body(n)
		e.close()
	}
}

// table goes to the node that holds the place in local 0, which must be 0 or in a wanted block. It compares, since
// few places are wanted, and a browser makes code for every entry of a br_table.
func (e *encoder) table(loop, start *node) {
	to := start
	for place, k := range e.places {
		if n := loop.childWith(e.leaves[k]); n != nil && n != to && e.wanted[k] {
			e.out = append(AppendSigned(append(e.out, opLocalGet, 0, opI32Const), max(place, 1)), opI32Below, opBrIf)
			e.label(to.height)
			to = n
		}
	}
	e.out = append(e.out, opBr)
	e.label(to.height)
}

func (e *encoder) block(leaf *node) {
	b := e.blocks[leaf.block]
	e.out = append(e.out, e.linkFailures(foldOffsets(b.code))...)
	if b.conditional != none {
		e.jump(opBrIf, leaf, b.conditional)
	}
	switch {
	case b.next != none:
		e.jump(opBr, leaf, b.next)
	case !b.returns:
		e.out = append(e.out, opUnreachable)
	}
}

func (e *encoder) jump(op byte, from *node, target int) {
	to, back := e.destination(from, target)
	for loop := to; loop.body != nil; loop = loop.childWith(e.leaves[target]) {
		if loop.sideEntry {
			place := 0
			if target != to.block {
				place = slices.Index(e.places, target)
			}
			e.out = append(AppendSigned(append(e.out, opI32Const), place), opLocalSet, 0)
			break
		}
	}
	switch {
	case back:
		e.out = append(e.out, op)
		e.label(to.inner)
	case op == opBrIf || following(from) != to:
		e.out = append(e.out, op)
		e.label(to.height)
	}
}
