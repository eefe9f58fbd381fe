package reloop

import "encoding/binary"

// Reader reads WebAssembly's binary format. It panics past the end.
type Reader struct {
	Data []byte
	At   int
}

// Bytes reads n bytes.
func (r *Reader) Bytes(n int) []byte {
	r.At += n
	return r.Data[r.At-n : r.At : len(r.Data)]
}

// Byte reads one byte.
func (r *Reader) Byte() byte { return r.Bytes(1)[0] }

// Number reads a non-negative LEB128 number.
func (r *Reader) Number() int {
	n, size := binary.Uvarint(r.Data[r.At:])
	r.At += size
	return int(n)
}

// Vector reads a length and that many bytes.
func (r *Reader) Vector() []byte { return r.Bytes(r.Number()) }

// AppendSigned appends a non-negative number where the format has a signed one.
func AppendSigned(out []byte, n int) []byte {
	out = binary.AppendUvarint(out, uint64(n))
	if last := len(out) - 1; out[last]&0x40 != 0 { // this bit is the sign
		out = append(out[:last], out[last]|0x80, 0)
	}
	return out
}

// The opcodes that matter to the flow, and those at the ends of ranges with like operands.
const (
	opUnreachable, opNop, opBlock, opLoop, opIf, opEnd = 0x00, 0x01, 0x02, 0x03, 0x04, 0x0B
	opBr, opBrIf, opBrTable, opReturn                  = 0x0C, 0x0D, 0x0E, 0x0F
	opCall, opCallIndirect, opDrop, opSelect           = 0x10, 0x11, 0x1A, 0x1B
	opLocalGet, opLocalSet, opGlobalGet, opGlobalSet   = 0x20, 0x21, 0x23, 0x24
	opFirstLoad, opFirstStore, opLastStore             = 0x28, 0x36, 0x3E
	opLocalTee, opI64Store, opI32Below                 = 0x22, 0x37, 0x49
	opI64Add, opWrap, opExtendUnsigned                 = 0x7C, 0xA7, 0xAD
	opI32Const, opI64Const, opF32Const, opF64Const     = 0x41, 0x42, 0x43, 0x44
	opI32Eqz, opI32Sub, opLastNumeric, opPrefixed      = 0x45, 0x6B, 0xC4, 0xFC

	memoryCopy, memoryFill = 10, 11     // after opPrefixed
	noResult, resultI32    = 0x40, 0x7F // the types of blocks
)

// instruction is an opcode with its first operand, if that is a number, and all its bytes.
type instruction struct {
	op      byte
	operand int
	code    []byte
}

// instruction reads one, unless it is of a kind that Go's compiler does not use within a block.
func (r *Reader) instruction() (i instruction, known bool) {
	start := r.At
	switch i.op = r.Byte(); {
	case i.op == opUnreachable, i.op == opNop, i.op == opEnd, i.op == opReturn, i.op == opDrop, i.op == opSelect,
		opI32Eqz <= i.op && i.op <= opLastNumeric:
	case i.op == opBlock, i.op == opLoop, i.op == opIf, i.op == opBr, i.op == opBrIf, i.op == opCall,
		opLocalGet <= i.op && i.op <= opGlobalSet, opLastStore < i.op && i.op <= opI32Const:
		i.operand = r.Number()
	case i.op == opCallIndirect, opFirstLoad <= i.op && i.op <= opLastStore:
		r.Number()
		r.Number()
	case i.op == opI64Const:
		for r.Byte() >= 0x80 {
			continue
		}
	case i.op == opF32Const:
		r.Bytes(4)
	case i.op == opF64Const:
		r.Bytes(8)
	case i.op == opPrefixed:
		switch kind := r.Number(); {
		case kind == memoryCopy:
			r.Bytes(2)
		case kind == memoryFill:
			r.Bytes(1)
		case kind > 7: // the first eight convert numbers
			return i, false
		}
	default:
		return i, false
	}
	i.code = r.Data[start:r.At]
	return i, true
}
