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
	e.body(root)
	return append(e.out, opUnreachable, opEnd)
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

// table goes to the node that holds the place in local 0. In a loop any other place means the header, and at the
// top it is a fault.
func (e *encoder) table(loop, start *node) {
	e.out = append(e.out, opLocalGet, 0, opI32Eqz, opBrIf)
	e.label(start.height)
	otherwise := start.height
	if loop.parent == nil {
		otherwise = e.open(opBlock)
	}
	var heights []int
	first, length := 0, 0
	for place, k := range e.places {
		height := otherwise
		if n := loop.childWith(e.leaves[k]); n != nil && n.entered && (e.wanted[k] || k == 0) {
			height, length = n.height, len(heights)+1
		} else if heights == nil {
			first = place + 1
			continue
		}
		heights = append(heights, height)
	}
	if e.out = append(e.out, opLocalGet, 0); first > 0 {
		e.out = append(AppendSigned(append(e.out, opI32Const), first), opI32Sub)
	}
	e.out = binary.AppendUvarint(append(e.out, opBrTable), uint64(length))
	for _, height := range heights[:length] {
		e.label(height)
	}
	if e.label(otherwise); loop.parent == nil {
		e.close()
		e.out = append(e.out, opUnreachable)
	}
}

func (e *encoder) block(leaf *node) {
	b := e.blocks[leaf.block]
	e.out = append(e.out, foldOffsets(b.code)...)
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
