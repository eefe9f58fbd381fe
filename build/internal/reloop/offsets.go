package reloop

import (
	"encoding/binary"
	"slices"
)

// foldOffsets shortens a block's reads and writes of the stack. Go finds the address of an argument by widening the
// stack pointer, adding a constant and narrowing the sum, which makes up a tenth of a program. The constant can go in
// the offset of the load or store instead, since an address in the stack does not overflow.
func foldOffsets(code []byte) []byte {
	in, out := Reader{Data: code}, make([]byte, 0, len(code))
	for in.At < len(code) {
		if folded, rest, ok := foldOffset(in); ok {
			out, in = append(out, folded...), rest
			continue
		}
		i, _ := in.instruction()
		out = append(out, i.code...)
	}
	return out
}

// foldOffset rewrites the code from a computed stack address to the load or store that takes it, if both are there.
func foldOffset(in Reader) (folded []byte, rest Reader, ok bool) {
	if !in.skip(opLocalGet, 1, opExtendUnsigned, opI64Const) {
		return nil, in, false
	}
	constant := in.Number()
	if negative := in.Data[in.At-1]&0x40 != 0; negative || constant >= 1<<20 || !in.skip(opI64Add, opWrap) {
		return nil, in, false
	}
	start := in.At
	for above := 0; in.At < len(in.Data); { // the values on top of the address
		end := in.At
		switch i, _ := in.instruction(); {
		case above == 0 && isLoad(i.op), above == 1 && opFirstStore <= i.op && i.op <= opLastStore:
			operands := Reader{Data: i.code[1:]}
			alignment, offset := operands.Byte(), operands.Number()
			folded = slices.Concat([]byte{opLocalGet, 1}, foldOffsets(in.Data[start:end]), []byte{i.op, alignment})
			return binary.AppendUvarint(folded, uint64(offset+constant)), in, true
		case i.op == opLocalGet, i.op == opI64Const:
			above++
		case above >= 2 && i.op == opI64Add:
			above--
		case above >= 1 && (isLoad(i.op) || i.op == opWrap || i.op == opExtendUnsigned):
		default:
			return nil, in, false
		}
	}
	return nil, in, false
}

func isLoad(op byte) bool { return opFirstLoad <= op && op < opFirstStore }
