package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"os"
	"slices"

	"groupscope/build/internal/reloop"
)

// compact returns a WebAssembly module of Go's that runs faster and gzips about a fifth smaller.
//
// Package reloop rewrites its code. Go's linker also cuts the initial memory into 100,000 segments, to leave out runs
// of zeros. Their headers cost far more after gzip than the zeros do, so the memory is stored whole instead, less its
// tables of line numbers. With KEEP_NAMES set, the functions keep their names for a profiler.
func compact(file []byte) ([]byte, error) {
	const dataSection = 11
	module, err := reloop.Parse(file)
	if err != nil {
		return nil, err
	}
	if _, err := module.Restructure(); err != nil {
		return nil, err
	}
	if os.Getenv("KEEP_NAMES") == "" {
		module.DropNames()
	}
	data := module.Section(dataSection)
	if data == nil {
		return nil, errors.New("the program has no data section")
	}
	memory, err := initialMemory(data.Content)
	if err != nil {
		return nil, err
	}
	dropLineNumbers(memory)
	data.Content = segments(memory)
	if err := importMemory(module); err != nil {
		return nil, err
	}
	return module.Bytes(), nil
}

// importMemory makes the loader supply the memory, so that static/js/instance.js can prepare it before the program comes.
func importMemory(module *reloop.Module) error {
	const importSection, memorySection, memoryKind = 2, 5, "\x02"
	imports, memories := module.Section(importSection), module.Section(memorySection)
	if imports == nil || memories == nil || !bytes.HasPrefix(memories.Content, []byte{1}) {
		return errors.New("the program does not have imports and one memory")
	}
	in := reloop.Reader{Data: imports.Content}
	count := binary.AppendUvarint(nil, uint64(in.Number()+1))
	imports.Content = slices.Concat(count, in.Data[in.At:], []byte("\x04host\x06memory"+memoryKind), memories.Content[1:])
	module.Sections = slices.DeleteFunc(module.Sections, func(s reloop.Section) bool { return s.ID == memorySection })
	return nil
}

// A segment is segmentStart, its address, segmentMiddle, its length and its bytes.
var segmentStart, segmentMiddle = []byte{0, 0x41}, []byte{0x0B}

func initialMemory(section []byte) ([]byte, error) {
	var memory []byte
	in := reloop.Reader{Data: section}
	for range in.Number() {
		start, address, middle := in.Bytes(len(segmentStart)), in.Number(), in.Bytes(len(segmentMiddle))
		if !bytes.Equal(start, segmentStart) || !bytes.Equal(middle, segmentMiddle) {
			return nil, errors.New("the program's data is not laid out as Go's linker does it")
		}
		segment := in.Vector()
		memory = append(memory, make([]byte, max(address+len(segment)-len(memory), 0))...)
		copy(memory[address:], segment)
	}
	return memory, nil
}

// segments returns a data section for a memory, which leaves out only long runs of zeros.
func segments(memory []byte) []byte {
	gap := make([]byte, 256)
	var body []byte
	count := 0
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		address := reloop.AppendSigned(nil, len(memory)-len(rest))
		segment, after, _ := bytes.Cut(rest, gap)
		body = append(body, slices.Concat(segmentStart, address, segmentMiddle, binary.AppendUvarint(nil, uint64(len(segment))), segment)...)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(binary.AppendUvarint(nil, uint64(count)), body...)
}
