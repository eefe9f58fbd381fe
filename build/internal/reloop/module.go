// Package reloop gives the functions of a WebAssembly module from Go's linker real loops and branches.
//
// Go makes every jump by storing its target in a local and going round one loop with a table of all the function's
// blocks, so that a goroutine can also resume anywhere. Browsers run that slowly, and take long to optimize it. Here
// only resuming goes through a table. Calls that fail are shared, and addresses in the stack are shortened.
package reloop

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	headerSize = 8

	customSection, codeSection = 0, 10
	functionNames              = 1
)

// Section is a part of a module.
type Section struct {
	ID      byte
	Content []byte
}

// Module is a WebAssembly module.
type Module struct {
	header   []byte
	Sections []Section
}

// Parse cuts a module into its sections.
func Parse(file []byte) (m *Module, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			m, err = nil, fmt.Errorf("the module is damaged: %v", cause)
		}
	}()
	in := Reader{Data: slices.Clip(file)}
	m = &Module{header: in.Bytes(headerSize)}
	if !bytes.HasPrefix(m.header, []byte("\x00asm")) {
		return nil, errors.New("it is not WebAssembly")
	}
	for in.At < len(file) {
		m.Sections = append(m.Sections, Section{in.Byte(), in.Vector()})
	}
	return m, nil
}

// Bytes undoes Parse.
func (m *Module) Bytes() []byte {
	file := slices.Clone(m.header)
	for _, s := range m.Sections {
		file = appendVector(append(file, s.ID), s.Content)
	}
	return file
}

// Section returns the section with an ID, or nil.
func (m *Module) Section(id byte) *Section {
	if i := slices.IndexFunc(m.Sections, func(s Section) bool { return s.ID == id }); i >= 0 {
		return &m.Sections[i]
	}
	return nil
}

// DropNames removes the names of the functions.
func (m *Module) DropNames() { m.Sections = slices.DeleteFunc(m.Sections, isNames) }

func isNames(s Section) bool {
	return s.ID == customSection && bytes.HasPrefix(s.Content, []byte("\x04name"))
}

// Restructure rewrites each function that has the shape that Go's assembler gives, and returns how many those are.
func (m *Module) Restructure() (rewritten int, err error) {
	roles, code := m.roles(), m.Section(codeSection)
	if roles == nil || code == nil {
		return 0, errors.New("the module does not name Go's runtime functions: link it without -s")
	}
	in := Reader{Data: code.Content}
	count := in.Number()
	out := binary.AppendUvarint(make([]byte, 0, len(in.Data)), uint64(count))
	for range count {
		body := in.Vector()
		if f, ok := decode(body, roles); ok {
			f.shareFailures(roles)
			body = f.encode()
			rewritten++
		}
		out = appendVector(out, body)
	}
	code.Content = out
	return rewritten, nil
}

// role is what a call to a function means for its caller's flow.
type role int

const (
	returns role = iota
	neverReturns
	// recovers marks the call at which a function resumes once a panic has been recovered.
	recovers
)

// roles returns the functions that do not simply return, by index, or nil if there are no names.
func (m *Module) roles() map[int]role {
	i := slices.IndexFunc(m.Sections, isNames)
	if i < 0 {
		return nil
	}
	section := Reader{Data: m.Sections[i].Content}
	if section.Vector(); section.Byte() != functionNames {
		return nil
	}
	in, roles, canRecover := Reader{Data: section.Vector()}, map[int]role{}, false
	for range in.Number() {
		index, name := in.Number(), string(in.Vector())
		switch name, inRuntime := strings.CutPrefix(name, "runtime."); {
		case !inRuntime:
		case name == "deferreturn":
			roles[index], canRecover = recovers, true
		case strings.HasPrefix(name, "goPanic") && !strings.Contains(name, "."),
			slices.Contains([]string{"gopanic", "throw", "panicdivide", "panicshift", "panicrangestate", "panicdottypeE", "panicdottypeI",
				"sigpanic", "morestack", "morestack_noctxt"}, name):
			roles[index] = neverReturns
		}
	}
	if !canRecover {
		return nil
	}
	return roles
}

func appendVector(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
