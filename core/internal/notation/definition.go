package notation

import (
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
)

// Definition is the group that a text defines, with the way that the text writes elements.
// Its functions build the group when first called, and may call work.Limit.
type Definition struct {
	// Label is set when the text is a catalogue label. The fields below are then unset: the library has the group.
	Label *library.Label
	// Abelian is set when the text gives the group as a product of cyclic groups. It lists them as written.
	Abelian []CyclicPower
	// Name is the group's name in LMFDB's style, if the text gives one that determines it.
	Name string

	// Group returns the group and the generators that the text gives or implies.
	Group func() (group.Group, []Generator)
	// Format writes an element of that group as plain text.
	Format func(group.Element) string
	// Elements is a sentence on how Format writes elements.
	Elements string
}

// CyclicPower is the direct product of Copies cyclic groups of one order.
type CyclicPower struct {
	Order, Copies int
}

// Generator is a generator with the name by which words refer to it.
type Generator struct {
	Name    string
	Element group.Element
}
