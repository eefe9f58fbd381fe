// Package identify finds a group's place in the catalogue. A stored fingerprint narrows the candidates, and an
// isomorphism decides.
package identify

import (
	"encoding/binary"

	"groupscope/core/api"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// Identifier identifies groups, and keeps the catalogue groups that it has lately compared them with.
type Identifier struct {
	library      *library.Library
	fingerprints map[int][]uint32 // by order
	models       map[library.Label]*aut.Coloured
	modelCells   int // the size of the models' tables
}

// maxModelCells bounds the kept tables to 32 MB.
const maxModelCells = 16 << 20

// New returns an identifier for a library's groups.
func New(l *library.Library) *Identifier {
	return &Identifier{library: l, fingerprints: map[int][]uint32{}, models: map[library.Label]*aut.Coloured{}}
}

// Record returns what library.Fingerprints stores about a group.
func Record(c *aut.Coloured) []byte { return binary.LittleEndian.AppendUint32(nil, c.Fingerprint()) }

// Candidates returns the catalogue groups with c's order, which the catalogue covers, and its fingerprint.
// Since the catalogue is complete, c is one of them.
func (id *Identifier) Candidates(c *aut.Coloured) []library.Label {
	order, wanted := c.Group.Len(), c.Fingerprint()
	fingerprints, loaded := id.fingerprints[order]
	if !loaded {
		for _, record := range id.library.Records(library.Fingerprints, order) {
			fingerprints = append(fingerprints, binary.LittleEndian.Uint32(record))
		}
		id.fingerprints[order] = fingerprints
	}
	var candidates []library.Label
	for i, fingerprint := range fingerprints {
		if fingerprint == wanted {
			candidates = append(candidates, library.Label{Order: order, Number: i + 1})
		}
	}
	return candidates
}

// Identify returns the label of a whole dense group whose order the catalogue covers, and the least isomorphism to
// the library's table of that group.
func (id *Identifier) Identify(g *dense.Group) (library.Label, aut.Map) {
	c := aut.Colour(g)
	for _, label := range id.Candidates(c) {
		if isomorphism := aut.Isomorphism(c, id.model(label)); isomorphism != nil {
			return label, isomorphism
		}
	}
	panic(work.Errorf(api.Internal, "no catalogue group of order %d is isomorphic to this one", g.Len()))
}

func (id *Identifier) model(label library.Label) *aut.Coloured {
	if id.models[label] == nil {
		if id.modelCells += label.Order * label.Order; id.modelCells > maxModelCells {
			clear(id.models)
			id.modelCells = label.Order * label.Order
		}
		id.models[label] = aut.Colour(id.library.Group(label))
	}
	return id.models[label]
}
