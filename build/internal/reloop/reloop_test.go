package reloop

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// The core's tests also run restructured, as WebAssembly. Here the graphs are far wilder than a compiler's.

// In these functions a call to a number from firstMark only marks the trace, one to coin tosses a coin, and the
// others return whether to unwind. Those that fail put themselves and their return addresses in the trace.
const ordinary, panics, faults, coin, firstMark = 0, 1, 2, 3, 4

func call(callee byte, place int, unwind byte) []byte {
	address := AppendSigned(nil, 77<<placeBits+place)
	return slices.Concat(beforeAddress, address, afterAddress, []byte{callee}, loadStackPointer, []byte{opBrIf, unwind})
}

// drawBody returns a function as Go's assembler lays it out, and the places at which it can be entered.
func drawBody(t *rapid.T) (body []byte, entries []int) {
	count := rapid.IntRange(2, 40).Draw(t, "blocks")
	body = slices.Concat([]byte{0}, loadStackPointer, []byte{opBlock, noResult, opLoop, noResult},
		slices.Repeat([]byte{opBlock, noResult}, count), dispatch, []byte{byte(2*count - 1)})
	for place := range 2 * count {
		body = append(body, byte(place/2))
	}
	body, entries = append(body, opEnd), []int{0}
	for k := range count {
		later := byte(count - 1 - k)
		jump := func(labels byte) []byte {
			place := rapid.IntRange(0, 2*count-1).Draw(t, "target")
			return append(AppendSigned([]byte{opI32Const}, place), opLocalSet, 0, opBr, labels)
		}
		branch := func() []byte {
			return slices.Concat([]byte{opCall, coin, opIf, noResult}, jump(later+1), []byte{opEnd})
		}
		body = append(body, opCall, byte(firstMark+k))
		if rapid.IntRange(0, 7).Draw(t, "check") == 7 {
			body = slices.Concat(body, []byte{opCall, coin, opIf, noResult}, call(faults, 2*k, later+2), []byte{opEnd})
		}
		switch kind := rapid.IntRange(0, 9).Draw(t, "kind"); {
		case later == 0 || kind == 0:
			body = append(body, opI32Const, 0, opReturn)
		case kind == 1:
			body = append(body, call(panics, 2*k+2, later+1)...)
		case kind <= 3:
			body, entries = append(body, call(ordinary, 2*k+2, later+1)...), append(entries, 2*k+2, 2*k+3)
		case kind == 4:
			body = append(body, jump(later)...)
		case kind <= 6:
			body = slices.Concat(body, branch(), jump(later))
		case kind <= 8:
			body = append(body, branch()...)
		}
		body = append(body, opEnd)
	}
	return append(body, opUnreachable, opEnd, opI32Const, 1, opEnd), entries
}

// machine interprets the few instructions that such a function has.
type machine struct {
	in             Reader
	locals         [2]int
	global, tosses int
	stored         [2]int // the last address and value
	stack, trace   []int
	labels         []int // where each open loop starts, and none for a block
}

func (m *machine) pop() int {
	top := m.stack[len(m.stack)-1]
	m.stack = m.stack[:len(m.stack)-1]
	return top
}

func (m *machine) read() (op byte, operands []int) {
	if m.in.skip(opBrTable) {
		for range m.in.Number() + 1 {
			operands = append(operands, m.in.Number())
		}
		return opBrTable, operands
	}
	if m.in.skip(opI64Const) {
		return opI64Const, []int{m.in.Number()}
	}
	i, _ := m.in.instruction()
	return i.op, []int{i.operand}
}

func (m *machine) branch(depth int) {
	at := len(m.labels) - 1 - depth
	if start := m.labels[at]; start != none {
		m.in.At, m.labels = start, m.labels[:at+1]
		return
	}
	for m.labels = m.labels[:at]; depth >= 0; {
		switch op, _ := m.read(); op {
		case opBlock, opLoop, opIf:
			depth++
		case opEnd:
			depth--
		}
	}
}

// run returns the marks passed, up to 200, and then the result, or none for a trap.
func run(body []byte, place, tosses int) []int {
	m := &machine{in: Reader{Data: body, At: 1}, locals: [2]int{place}, global: 8000, tosses: tosses}
	for len(m.trace) < 200 {
		switch op, operands := m.read(); op {
		case opUnreachable:
			return append(m.trace, none)
		case opReturn:
			return append(m.trace, m.pop())
		case opEnd:
			if len(m.labels) == 0 {
				return append(m.trace, m.pop())
			}
			m.labels = m.labels[:len(m.labels)-1]
		case opLoop:
			m.labels = append(m.labels, m.in.At)
		case opBlock, opIf:
			if m.labels = append(m.labels, none); op == opIf && m.pop() == 0 {
				m.branch(0)
			}
		case opBr, opBrIf:
			if op == opBr || m.pop() != 0 {
				m.branch(operands[0])
			}
		case opBrTable:
			m.branch(operands[min(int(uint32(m.pop())), len(operands)-1)])
		case opLocalSet:
			m.locals[operands[0]] = m.pop()
		case opLocalTee:
			m.locals[operands[0]] = m.stack[len(m.stack)-1]
		case opGlobalSet:
			m.global = m.pop()
		case opI64Store:
			value := m.pop()
			m.stored = [2]int{m.pop(), value}
		case opExtendUnsigned:
		default:
			m.compute(op, operands[0])
		}
	}
	return m.trace
}

func (m *machine) compute(op byte, operand int) {
	var result int
	switch {
	case op == opLocalGet:
		result = m.locals[operand]
	case op == opGlobalGet:
		result = m.global
	case op == opI32Const, op == opI64Const:
		result = operand
	case op == opI64Add:
		result = m.pop()
		result += m.pop()
	case op == opI32Sub:
		result = -m.pop()
		result += m.pop()
	case op == opI32Below:
		if bound := m.pop(); m.pop() < bound {
			result = 1
		}
	case operand == panics, operand == faults:
		m.trace, result = append(m.trace, operand, m.pop(), m.global, m.stored[0], m.stored[1]), 1
	case operand == coin:
		result = m.toss(2)
	case operand == ordinary:
		m.pop()
		result = m.toss(16) / 15
	default:
		m.trace = append(m.trace, operand)
		return
	}
	m.stack = append(m.stack, result)
}

func (m *machine) toss(sides int) int {
	m.tosses = (m.tosses*69069 + 1) % (1 << 31)
	return m.tosses >> 16 % sides
}

func TestRestructuringKeepsEveryPath(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		body, entries := drawBody(t)
		roles := map[int]role{panics: neverReturns, faults: neverReturns}
		f, ok := decode(body, roles)
		if !ok {
			t.Fatal("the shape is not recognised")
		}
		f.shareFailures(roles)
		rewritten := f.encode()
		if calls := bytes.Count(rewritten, append(slices.Clone(afterAddress), faults)); calls > 1 {
			t.Fatalf("the same failure is written %d times", calls)
		}
		for _, place := range entries {
			for tosses := range 5 {
				if got, want := run(rewritten, place, tosses), run(body, place, tosses); !slices.Equal(got, want) {
					t.Fatalf("from place %d: %v, want %v", place, got, want)
				}
			}
		}
	})
}

func TestAModuleWithoutNamesIsRefused(t *testing.T) {
	file := appendVector([]byte("\x00asm\x01\x00\x00\x00\x0A"), binary.AppendUvarint(nil, 0))
	module, err := Parse(file)
	if err != nil || !slices.Equal(module.Bytes(), file) {
		t.Fatalf("the module does not come back whole (%v)", err)
	}
	if _, err := module.Restructure(); err == nil {
		t.Error("no error")
	}
	if _, err := Parse(file[:len(file)-1]); err == nil {
		t.Error("a cut module is accepted")
	}
}
