package dossier

import (
	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

var refMemo Memo[api.GroupRef]

// Ref names the dossier's own group.
func (d *Dossier) Ref() api.GroupRef {
	return refMemo.Get(d, func() api.GroupRef {
		if label, has := d.Label(); has {
			return d.Shelf.LabelRef(label)
		}
		if t, isAbelian := d.Abelian(); isAbelian {
			return abelianRef(t)
		}
		ref := api.GroupRef{Name: d.Definition.Name, Order: api.NewBigInt(d.Order())}
		if ref.Name == "" {
			ref = d.Shelf.Ref(d.Group())
		}
		ref.Input = d.Text
		return ref
	})
}

// Ref names any group.
func (s *Shelf) Ref(g group.Group) api.GroupRef {
	if group.OrderAtMost(g, library.MaxOrder) && library.Covers(int(g.Order().Int64())) {
		label, _ := s.identifier.Identify(dense.Of(g))
		return s.LabelRef(label)
	}
	if group.IsAbelian(g) {
		return abelianRef(abelian.Abelianization(g))
	}
	return api.GroupRef{Name: "[" + g.Order().String() + "]", Order: api.NewBigInt(g.Order())}
}

// LabelRef names a catalogue group.
func (s *Shelf) LabelRef(label library.Label) api.GroupRef {
	name := label.String()
	if g := s.library.Group(label); group.IsAbelian(g) {
		name = abelian.Abelianization(g).Name()
	}
	return api.GroupRef{Name: name, Order: api.NewInt(label.Order), Label: label.String(), Input: label.String()}
}

func abelianRef(t abelian.Type) api.GroupRef {
	return api.GroupRef{Name: t.Name(), Order: api.NewBigInt(t.Order()), Input: t.Spec()}
}

// Named implements notation.Environment.
func (s *Shelf) Named(int, string) *notation.Definition { return nil }

// Extension implements notation.Environment.
func (s *Shelf) Extension(_, _ *notation.Definition, _ bool, text string) *notation.Definition {
	panic(work.Errorf(api.UnknownGroup, "%s does not say how its parts fit together", text))
}
