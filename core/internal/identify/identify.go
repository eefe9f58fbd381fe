// Package identify finds a group's place in the catalogue. A stored fingerprint narrows the candidates, and an
// isomorphism decides.
package identify

import (
	"groupscope/core/api"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/library"
	"groupscope/core/internal/work"
)

// Identifier identifies groups, and keeps the catalogue groups that it has lately compared them with.
type Identifier struct {
	library    *library.Library
	models     map[library.Label]*aut.Coloured
	modelCells int // the size of the models' tables
}

// maxModelCells bounds the kept tables to 32 MB.
const maxModelCells = 16 << 20

// New returns an identifier for a library's groups.
func New(l *library.Library) *Identifier {
	return &Identifier{library: l, models: map[library.Label]*aut.Coloured{}}
}

// Identify returns the label of a whole dense group whose order the catalogue covers, and the least isomorphism to
// the library's table of that group.
func (id *Identifier) Identify(g *dense.Group) (library.Label, aut.Map) {
	c := aut.Colour(g)
	return id.among(c, id.Candidates(c))
}

func (id *Identifier) among(c *aut.Coloured, candidates []library.Label) (library.Label, aut.Map) {
	for _, label := range candidates {
		if isomorphism := aut.Isomorphism(c, id.model(label)); isomorphism != nil {
			return label, isomorphism
		}
	}
	panic(work.Errorf(api.Internal, "no catalogue group of order %d is isomorphic to this one", c.Group.Len()))
}

// Label identifies any dense group whose order the catalogue covers. The catalogue is complete, so a fingerprint that
// only one of its groups has is proof.
func (id *Identifier) Label(g *dense.Group) library.Label {
	c := aut.Colour(g)
	candidates := id.Candidates(c)
	if len(candidates) == 1 {
		return candidates[0]
	}
	if whole := dense.Of(g); whole != g {
		c = aut.Colour(whole)
	}
	label, _ := id.among(c, candidates)
	return label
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
