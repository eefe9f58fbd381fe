// Package scan searches inside the catalogue's groups: for subgroups, characters and conjugacy classes. They are far
// too many to store, so the index narrows the groups and the rest is computed.
package scan

import (
	"fmt"
	"slices"
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/library"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/search"
	"groupscope/core/internal/search/query"
	"groupscope/core/internal/work"
)

const (
	// maxOpened is the most groups that one request opens. It lets in all those of any one order.
	maxOpened = 60_000
	// A group lists this many of its matches, or more if it is the only candidate.
	maxListed, maxListedAlone = 10, 2000
)

// Run answers one slice of a search.
func Run(s *search.Searcher, of api.SearchKind, request api.ScanRequest) *api.Scan {
	if request.Cursor < 0 || request.Slice < 0 {
		work.Fail(api.Invalid, "cursor and slice are not negative")
	}
	q := query.Parse(request.Query)
	start, count := q.Page(request.Limit)
	p := newPlan(s, kindOf(of), q)
	candidates := p.candidates(request.Seed)
	result := &api.Scan{
		Candidates: len(candidates), Cursor: min(request.Cursor, len(candidates)), Notes: p.notes, Columns: p.columns, Groups: []api.ScannedGroup{},
	}
	slice := candidates[result.Cursor:]
	if request.Slice > 0 {
		slice = slice[:min(request.Slice, len(slice))]
	}
	if q.IsRandom() {
		slice = slice[:min(maxOpened, len(slice))]
	} else if len(slice) > maxOpened {
		work.Limit("this search must open %d groups, and one request opens at most %d; narrow it, or ask for it a slice at a time", len(slice), maxOpened)
	}
	listed := maxListed
	if len(candidates) == 1 {
		listed = maxListedAlone
	}
	kept := min(start, maxOpened) + count
	for i, position := range slice {
		label := s.Shelf.Library().At(int(position))
		s.Shelf.Meter().Progress("Searching the groups", i, len(slice))
		s.Shelf.Meter().Step(label.Order * label.Order)
		result.Cursor, result.Reached = result.Cursor+1, label.String()
		if limit := work.Attempt(func() { p.visit(result, label, kept, listed, request.Seed) }); limit != nil {
			result.Notes = append(result.Notes, fmt.Sprintf("%s is not searched, because %s.", label, limit.Message))
		}
		if q.IsRandom() && result.Total > 0 {
			result.Cursor, start = len(candidates), 0
			break
		}
	}
	result.Groups, result.Done = result.Groups[min(start, len(result.Groups)):], result.Cursor == len(candidates)
	return result
}

// ranked is a match with its place in the query's order.
type ranked struct {
	item item
	rank int
}

// visit counts a group's matches, and describes them if the group is among the first that are kept.
func (p *plan) visit(result *api.Scan, label library.Label, kept, listed int, seed uint32) {
	// A dossier from the shelf would push out the groups that the reader has open.
	d := &dossier.Dossier{Shelf: p.searcher.Shelf, Text: label.String(), Definition: &notation.Definition{Label: &label}}
	var matches []ranked
	for _, it := range p.kind.items(p.searcher, d, label.Order) {
		if p.accepts(it, label) {
			matches = append(matches, ranked{it, p.rank(it, label, len(matches))})
		}
	}
	if matches == nil {
		return
	}
	if p.query.IsRandom() {
		matches = matches[search.Draw(seed, 0, len(matches)):][:1]
	}
	slices.SortFunc(matches, func(a, b ranked) int { return a.rank - b.rank })
	place := len(result.Groups)
	for place > 0 && result.Groups[place-1].Matches[0].Rank > matches[0].rank {
		place--
	}
	if place < kept {
		g := api.ScannedGroup{GroupRef: d.Ref(), Count: len(matches)}
		for _, m := range matches[:min(listed, len(matches))] {
			g.Matches = append(g.Matches, api.ScanMatch{Label: m.item.label(), Rank: m.rank, Cells: p.cells(m.item)})
		}
		result.Groups = slices.Insert(result.Groups, place, g)
		result.Groups = result.Groups[:min(kept, len(result.Groups))]
	}
	result.Total, result.Matches = result.Total+1, result.Matches+len(matches)
}

// rank packs the sort's key, the group's position and the match's place in its group into 11, 18 and 22 bits.
func (p *plan) rank(it item, label library.Label, place int) int {
	key := 0
	if p.sortKey != "" {
		key, _ = strconv.Atoi(it.value(p.sortKey))
	}
	rank := key<<40 | p.searcher.Shelf.Library().Position(label)<<22 | place
	if p.query.IsReversed() {
		return -rank
	}
	return rank
}
