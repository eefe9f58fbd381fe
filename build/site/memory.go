package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// compact returns a WebAssembly module of Go's that gzips about a tenth smaller. Its code is untouched.
//
// Go's linker cuts the initial memory into 100,000 segments, to leave out runs of zeros. Their headers cost far more
// after gzip than the zeros do, so the memory is stored whole instead, less its tables of line numbers.
func compact(module []byte) ([]byte, error) {
	const headerSize, dataSection = 8, 11
	for in := (reader{module, headerSize}); in.at < len(module); {
		start := in.at
		id := in.bytes(1)[0]
		content := in.bytes(in.number())
		if id != dataSection {
			continue
		}
		memory, err := initialMemory(content)
		if err != nil {
			return nil, err
		}
		dropLineNumbers(memory)
		section := segments(memory)
		return slices.Concat(module[:start], binary.AppendUvarint([]byte{id}, uint64(len(section))), section, module[in.at:]), nil
	}
	return nil, errors.New("the program has no data section")
}

// A segment is segmentStart, its address, segmentMiddle, its length and its bytes.
var segmentStart, segmentMiddle = []byte{0, 0x41}, []byte{0x0B}

func initialMemory(section []byte) ([]byte, error) {
	var memory []byte
	in := reader{data: section}
	for range in.number() {
		start, address, middle := in.bytes(len(segmentStart)), in.number(), in.bytes(len(segmentMiddle))
		if !bytes.Equal(start, segmentStart) || !bytes.Equal(middle, segmentMiddle) {
			return nil, errors.New("the program's data is not laid out as Go's linker does it")
		}
		segment := in.bytes(in.number())
		memory = append(memory, make([]byte, max(address+len(segment)-len(memory), 0))...)
		copy(memory[address:], segment)
	}
	return memory, nil
}

// segments returns a data section for a memory, which leaves out only long runs of zeros.
func segments(memory []byte) []byte {
	gap := make([]byte, 1024)
	var body []byte
	count := 0
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		address := binary.AppendUvarint(nil, uint64(len(memory)-len(rest)))
		if last := len(address) - 1; address[last]&0x40 != 0 { // an address is signed, and this bit is the sign
			address = append(address[:last], address[last]|0x80, 0)
		}
		segment, after, _ := bytes.Cut(rest, gap)
		body = append(body, slices.Concat(segmentStart, address, segmentMiddle, binary.AppendUvarint(nil, uint64(len(segment))), segment)...)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(binary.AppendUvarint(nil, uint64(count)), body...)
}

type reader struct {
	data []byte
	at   int
}

func (r *reader) bytes(n int) []byte {
	r.at += n
	return r.data[r.at-n : r.at]
}

// number reads a non-negative LEB128 number.
func (r *reader) number() int {
	n, size := binary.Uvarint(r.data[r.at:])
	r.at += size
	return int(n)
}
