package reloop

import (
	"encoding/binary"
	"slices"
)

// failure is a call that never returns: a panic, or the growth of the stack, after which the function starts again.
//
// Go spells one out wherever a pointer may be nil or an index out of range, and a browser compiles each and must assume
// that it comes back. Here a function has each kind once, at its end, and the other code branches there with the place,
// which is the low bits of the return address. The runtime finds the frame's pointers by that address.
// In a block's code, a branch to the n-th label outside that code stands for the function's n-th failure.
type failure struct {
	callee int
	base   int // the return address less the place
}

const placeBits = 16

// A call is beforeAddress, the return address, afterAddress, the callee, loadStackPointer and unwindIfAsked.
var (
	beforeAddress = []byte{opLocalGet, 1, opI32Const, 8, opI32Sub, opLocalTee, 1, opGlobalSet, 0, opLocalGet, 1, opI64Const}
	afterAddress  = []byte{opI64Store, 3, 0, opI32Const, 0, opCall}
)

// shareFailures replaces the calls that never return by branches.
func (f *function) shareFailures(roles map[int]role) {
	for k := range f.blocks {
		f.blocks[k].code = rewrite(f.blocks[k].code, func(in *Reader, depth int) []byte {
			if !in.skip(beforeAddress...) {
				return nil
			}
			address := in.Number()
			if !in.skip(afterAddress...) {
				return nil
			}
			place := address % (1 << placeBits)
			call := failure{in.Number(), address - place}
			if roles[call.callee] != neverReturns || !in.skip(loadStackPointer...) || !in.skip(unwindIfAsked...) {
				return nil
			}
			if !slices.Contains(f.failures, call) {
				f.failures = append(f.failures, call)
			}
			return appendBranch(AppendSigned([]byte{opI32Const}, place), depth+slices.Index(f.failures, call))
		})
	}
}

// withFailures writes the function's body inside the labels of its failures, and then those.
func (e *encoder) withFailures(root *node) {
	for range e.failures {
		e.out, e.height = append(e.out, opBlock, resultI32), e.height+1
	}
	e.body(root)
	e.out = append(e.out, opUnreachable)
	for _, call := range slices.Backward(e.failures) {
		e.close()
		e.out = AppendSigned(append(append(e.out, opLocalSet, 0), beforeAddress...), call.base)
		e.out = append(append(e.out, opLocalGet, 0, opExtendUnsigned, opI64Add), afterAddress...)
		e.out = append(binary.AppendUvarint(e.out, uint64(call.callee)), opReturn)
	}
}

// linkFailures gives the branches to failures in a block's code their real labels.
func (e *encoder) linkFailures(code []byte) []byte {
	return rewrite(code, func(in *Reader, depth int) []byte {
		if i, _ := in.instruction(); i.op == opBr && i.operand >= depth {
			n := i.operand - depth
			return appendBranch(nil, depth+e.height-1-n)
		}
		return nil
	})
}

func appendBranch(out []byte, label int) []byte {
	return binary.AppendUvarint(append(out, opBr), uint64(label))
}

// rewrite copies code, and offers each instruction to a rule, with the number of labels that are open there. The rule
// returns nil, or else what replaces the instructions that it has read, which close each label that they open.
func rewrite(code []byte, rule func(in *Reader, depth int) []byte) []byte {
	out := make([]byte, 0, len(code))
	for in, depth := (Reader{Data: code}), 0; in.At < len(code); {
		start := in.At
		if replacement := rule(&in, depth); replacement != nil {
			out = append(out, replacement...)
			continue
		}
		in.At = start
		i, _ := in.instruction()
		switch out = append(out, i.code...); i.op {
		case opBlock, opLoop, opIf:
			depth++
		case opEnd:
			depth--
		}
	}
	return out
}
