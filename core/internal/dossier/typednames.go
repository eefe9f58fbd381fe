package dossier

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/library"
	"groupscope/core/internal/naming"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/presentation"
	"groupscope/core/internal/sorting"
	"groupscope/core/internal/work"
)

const (
	// maxCandidates is how many of the groups that fit a name are listed.
	maxCandidates = 100
	// maxScan is the most groups of one order that are searched for an extension.
	maxScan = 5000
)

// Named implements notation.Environment.
func (s *Shelf) Named(order int, text string) *notation.Definition {
	labels := s.Namer().Lookup(order, text)
	switch len(labels) {
	case 0:
		return nil
	case 1:
		return &notation.Definition{Label: &labels[0]}
	}
	message := fmt.Sprintf("%d groups have the name %s", len(labels), text)
	if _, operator, _ := naming.Operands(text); operator != naming.Direct && len(labels) < maxCandidates {
		if others, _, _ := s.otherFits(text, quickScan); len(others) > 0 {
			message = fmt.Sprintf("%d groups fit the name %s, and the first %d go by it", len(labels)+len(others), text, len(labels))
			labels = append(labels, others...)
		}
	}
	panic(ambiguous(message, s.labelRefs(labels), len(labels)))
}

// Extension implements notation.Environment.
func (s *Shelf) Extension(normal, quotient *notation.Definition, split bool, text string) *notation.Definition {
	n, h := s.OpenDefinition(normal), s.OpenDefinition(quotient)
	order := new(big.Int).Mul(n.Order(), h.Order())
	byFormula := !isCovered(order) && order.IsInt64() && library.HasFormula(int(order.Int64()))
	switch {
	case split && n.Order().BitLen() == 1:
		return quotient
	case split && h.Order().BitLen() == 1:
		return normal
	case !split && new(big.Int).GCD(nil, nil, n.Order(), h.Order()).BitLen() == 1:
		failUnfit(text, split)
	case !isCovered(order) && !byFormula && (!split || order.Cmp(big.NewInt(dense.MaxOrder)) > 0):
		work.Limit("%s does not say how its parts fit together, and the ways are searched for only in the catalogue, "+
			"in orders with three prime factors, or for N:H up to order %d; give generators, or the action as in C7:C3 via 2", text, dense.MaxOrder)
	}
	var refs []api.GroupRef
	total := 0
	switch {
	case byFormula:
		labels := s.formulaExtensions(n, h, split)
		for _, label := range labels[:min(len(labels), maxCandidates)] {
			refs, total = append(refs, s.LibraryRef(label)), len(labels)
		}
	case isCovered(order):
		nLabel, _ := n.Label()
		hLabel, _ := h.Label()
		labels := s.extensions([]library.Label{nLabel}, []library.Label{hLabel}, split, maxScan)
		refs, total = s.labelRefs(labels), len(labels)
	default:
		groups := decompose.Semidirects(dense.Of(n.Group()), dense.Of(h.Group()))
		for _, g := range groups[:min(len(groups), maxCandidates)] {
			ref := s.Ref(g)
			ref.Input = definingText(g)
			refs, total = append(refs, ref), len(groups)
		}
	}
	switch total {
	case 0:
		failUnfit(text, split)
	case 1:
		return notation.Define(refs[0].Input, s)
	}
	panic(ambiguous(fmt.Sprintf("%d groups fit the name %s", total, text), refs, total))
}

// extensions returns the catalogue groups, ascending, that have one of the groups ns as a normal subgroup and one of
// hs as the quotient. The subgroup has a complement but is no direct factor, or else has none. Where it cannot
// build them, it searches an order that has at most scan groups.
func (s *Shelf) extensions(ns, hs []library.Label, split bool, scan int) (labels []library.Label) {
	if split && len(ns)*len(hs) <= maxBuiltPairs && work.Attempt(func() { labels = s.builtExtensions(ns, hs) }) == nil {
		return labels
	}
	order := ns[0].Order * hs[0].Order
	count := s.library.Count(order)
	if count > scan {
		work.Limit("this needs a search through all %d groups of order %d, and at most %d are searched", count, order, scan)
	}
	pattern := decompose.NewPattern(s.groups(ns), s.groups(hs), split)
	for number := 1; number <= count; number++ {
		s.meter.Progress("Searching the groups of this order", number, count)
		if label := (library.Label{Order: order, Number: number}); pattern.Fits(s.library.Group(label)) {
			labels = append(labels, label)
		}
	}
	return labels
}

// maxBuiltPairs bounds the pairs N, H whose semidirect products are built for one name.
const maxBuiltPairs = 4

func (s *Shelf) builtExtensions(ns, hs []library.Label) (labels []library.Label) {
	for _, n := range s.groups(ns) {
		for _, h := range s.groups(hs) {
			for _, g := range decompose.Semidirects(n, h) {
				labels = append(labels, s.labelOf(g))
			}
		}
	}
	sorting.Sort(labels, func(a, b library.Label) int { return a.Number - b.Number })
	return slices.Compact(labels)
}

func (s *Shelf) groups(labels []library.Label) (groups []*dense.Group) {
	for _, label := range labels {
		groups = append(groups, s.library.Group(label))
	}
	return groups
}

// labelRefs names the first maxCandidates of some catalogue groups.
func (s *Shelf) labelRefs(labels []library.Label) []api.GroupRef {
	refs := make([]api.GroupRef, min(len(labels), maxCandidates))
	for i := range refs {
		refs[i] = s.LabelRef(labels[i])
	}
	return refs
}

func ambiguous(message string, candidates []api.GroupRef, total int) *api.Error {
	if total > len(candidates) {
		message += fmt.Sprintf("; %d are listed", len(candidates))
	}
	return &api.Error{Code: api.Ambiguous, Message: message, Candidates: candidates}
}

func failUnfit(text string, split bool) {
	if split {
		work.Fail(api.UnknownGroup, "no group fits %s: every semidirect product of these two is their direct product", text)
	}
	work.Fail(api.UnknownGroup, "no group fits %s: every extension of these two splits", text)
}

// definingText returns a presentation of a solvable group, and permutations that generate any other.
func definingText(g *dense.Group) string {
	if group.IsSolvable(g) {
		return presentation.Polycyclic(g).String()
	}
	var texts []string
	for _, x := range perm.Faithful(g).Images(g.Generators()) {
		texts = append(texts, family.Cycles(x, func(point int) string { return strconv.Itoa(point + 1) }))
	}
	return strings.Join(texts, ", ")
}
