package reloop

import "bytes"

// function is a flow graph. It is entered with a place in local 0, which is 0 for a call, and it returns 1 when the
// goroutine is being set aside, to be resumed at the place after the call that returned 1.
type function struct {
	prologue []byte // the locals, and the load of the stack pointer
	blocks   []block
	places   []int // the block of each place
	failures []failure
}

// block runs its code, in which nothing jumps, and then takes the first of its jumps whose condition holds.
type block struct {
	code []byte
	// conditional is the block taken if the top of the stack is not zero, and next the block taken otherwise.
	conditional, next int
	resumable         bool
	returns           bool // its code ends the function
}

// none stands for no block.
const none = -1

var (
	loadStackPointer = []byte{opGlobalGet, 0, opLocalSet, 1}
	dispatch         = []byte{opLocalGet, 0, opBrTable}
	// unwindIfAsked is longer than a branch, but always the same, so it is smaller after gzip.
	unwindIfAsked = []byte{opIf, noResult, opI32Const, 1, opReturn, opEnd}
)

func (r *Reader) skip(code ...byte) bool {
	found := bytes.HasPrefix(r.Data[r.At:], code)
	if found {
		r.At += len(code)
	}
	return found
}

// decode reads a body of this shape, in which the outer block and the loop may be missing:
//
//	block loop block … block (br_table on local 0) end B₀ end B₁ … end Bₙ end unreachable end i32.const 1
func decode(body []byte, roles map[int]role) (f *function, ok bool) {
	in := &Reader{Data: body}
	for range in.Number() {
		in.Number()
		in.Byte()
	}
	if !in.skip(loadStackPointer...) {
		return nil, false
	}
	f = &function{prologue: body[:in.At]}
	d := decoder{in: in, f: f, roles: roles}
	open := 0
	for ; ; open++ {
		if open < 2 && in.skip(opLoop, noResult) {
			d.hasLoop = true
		} else if !in.skip(opBlock, noResult) {
			break
		}
	}
	if !in.skip(dispatch...) {
		return nil, false
	}
	for range in.Number() + 1 {
		f.places = append(f.places, in.Number())
	}
	f.blocks = make([]block, f.places[len(f.places)-1]+1)
	f.blocks[0].resumable = true
	if !in.skip(opEnd) {
		return nil, false
	}
	for k := range f.blocks {
		if !d.block(k) {
			return nil, false
		}
	}
	if d.hasLoop && !in.skip(opUnreachable, opEnd) {
		return nil, false
	}
	switch around := open - len(f.blocks); {
	case around == 2 && d.hasLoop, around == 1 && !d.hasLoop:
		return f, in.skip(opI32Const, 1, opEnd) && in.At == len(body)
	default:
		return f, around <= 1 && in.At == len(body)
	}
}

type decoder struct {
	in      *Reader
	f       *function
	roles   map[int]role
	hasLoop bool
}

// jump reads a jump, inside as many labels as are given, and returns its block or none.
func (d *decoder) jump(labels int) int {
	in := *d.in
	if d.hasLoop && in.skip(opI32Const) {
		place := in.Number()
		if in.skip(opLocalSet, 0, opBr) && in.Number() == labels && place < len(d.f.places) {
			*d.in = in
			return d.f.places[place]
		}
	}
	return none
}

// block reads block number k and the end that follows it.
func (d *decoder) block(k int) bool {
	b, later := &d.f.blocks[k], len(d.f.blocks)-1-k
	b.conditional, b.next = none, k+1
	if later == 0 {
		b.next = none
	}
	unwind, stopped, called, callee := later, false, false, returns
	if d.hasLoop {
		unwind++
	}
	for depth := 0; ; {
		if depth == 0 && !stopped {
			if target := d.jump(later); target != none {
				b.next, stopped = target, true
				continue
			}
		}
		i, known := d.in.instruction()
		switch {
		case !known:
			return false
		case i.op == opNop:
			continue
		case i.op == opEnd && depth == 0:
			return true
		case stopped && i.op == opUnreachable:
			continue
		case stopped || b.conditional != none:
			return false
		case i.op == opIf && depth == 0 && i.operand == noResult:
			if b.conditional = d.jump(later + 1); b.conditional != none {
				if !d.in.skip(opEnd) {
					return false
				}
				continue
			}
			depth++
		case i.op == opIf, i.op == opBlock, i.op == opLoop:
			depth++
		case i.op == opEnd:
			depth--
		case i.op == opCall:
			called, callee = true, d.roles[i.operand]
		case i.op == opCallIndirect:
			called, callee = true, returns
		case (i.op == opReturn || i.op == opUnreachable) && depth == 0:
			b.next, b.returns, stopped = none, true, true
		case i.op == opBrIf && i.operand == depth+unwind && called:
			i.code = unwindIfAsked
			switch {
			case depth > 0 && callee != neverReturns: // It could not be resumed.
				return false
			case depth > 0:
			case callee == neverReturns:
				b.next, stopped = none, true
			case later > 0:
				d.f.blocks[k+1].resumable = true
				b.resumable = b.resumable || callee == recovers
			}
		case (i.op == opBr || i.op == opBrIf) && i.operand >= depth:
			return false
		}
		b.code = append(b.code, i.code...)
	}
}
