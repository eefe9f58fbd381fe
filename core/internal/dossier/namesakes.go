package dossier

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/internal/library"
	"groupscope/core/internal/naming"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

// quickScan is the most groups of one order that are searched when nobody has asked for it.
const quickScan = 300

// nameRecorder notes the stored names that a text uses.
type nameRecorder struct {
	*Shelf
	parts []string
}

func (r *nameRecorder) Named(order int, text string) *notation.Definition {
	definition := r.Shelf.Named(order, text)
	for _, part := range naming.Extensions(text) {
		if definition != nil && !slices.Contains(r.parts, part) {
			r.parts = append(r.parts, part)
		}
	}
	return definition
}

// Namesakes finds the other groups that fit each N:H or N.H which a text uses as a stored name.
func (s *Shelf) Namesakes(text string, thorough bool) []api.Namesake {
	recorder := &nameRecorder{Shelf: s}
	notation.Define(text, recorder)
	scan := quickScan
	if thorough {
		scan = maxScan
	}
	namesakes := []api.Namesake{}
	for _, part := range recorder.parts {
		others, searchable, limit := s.otherFits(part, scan)
		if len(others) > 0 || limit != nil {
			namesakes = append(namesakes, api.Namesake{Name: part, Others: s.labelRefs(others), Total: len(others), Limit: limit, Searchable: searchable})
		}
	}
	return namesakes
}

// otherFits returns the groups that fit the stored name N:H or N.H but do not have it. When it meets a limit, it tells
// whether the longest search would do.
func (s *Shelf) otherFits(text string, scan int) (others []library.Label, searchable bool, limit *api.Error) {
	n, operator, h := naming.Operands(text)
	ns, hs := s.labelsOf(n), s.labelsOf(h)
	order := ns[0].Order * hs[0].Order
	if limit = work.Attempt(func() { others = s.extensions(ns, hs, operator == naming.Split, scan) }); limit != nil {
		return nil, scan < maxScan && s.library.Count(order) <= maxScan, limit
	}
	named := s.Namer().Lookup(order, text)
	return slices.DeleteFunc(others, func(label library.Label) bool { return slices.Contains(named, label) }), false, nil
}

// labelsOf returns the groups that a part of a stored name stands for.
func (s *Shelf) labelsOf(text string) []library.Label {
	label, _ := s.OpenDefinition(notation.Define(text, firstNamed{s})).Label()
	if naming.IsOpen(text) {
		if labels := s.Namer().Lookup(label.Order, text); labels != nil {
			return labels
		}
	}
	return []library.Label{label}
}

// firstNamed reads a shared name as the first group that has it, which tells its order.
type firstNamed struct{ *Shelf }

func (f firstNamed) Named(order int, text string) *notation.Definition {
	if labels := f.Namer().Lookup(order, text); labels != nil {
		return &notation.Definition{Label: &labels[0]}
	}
	return nil
}
