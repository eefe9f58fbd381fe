package catalogue_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"groupscope/core/internal/catalogue"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/static"
)

// TestStoredRowsAreWhatTheEngineComputes draws half of its sample by group and half by order.
func TestStoredRowsAreWhatTheEngineComputes(t *testing.T) {
	l := grouptest.Library
	stored, identifier, random := index.New(static.Data(), l), identify.New(l), rand.New(rand.NewPCG(6, 2000))
	rows := map[int]catalogue.Row{}
	for len(rows) < 24 {
		label := l.At(random.IntN(l.Total()))
		if order := 1 + random.IntN(library.MaxOrder); len(rows)%2 == 0 && library.Covers(order) {
			label = library.Label{Order: order, Number: 1 + random.IntN(l.Count(order))}
		}
		row := catalogue.NewRow(l, identifier, label)
		rows[l.Position(label)] = row
		for i, field := range index.Fields {
			if got := stored.Column(field.Name).Value(l.Position(label)); got != row.Values[i] {
				t.Errorf("%s of %s is stored as %q, and computed as %q", field.Name, label, got, row.Values[i])
			}
		}
	}
	for position, row := range rows {
		for relation, want := range map[library.Column][]int{index.MinimalSupergroups: row.MaximalSubgroups, index.MinimalExtensions: row.MaximalQuotients} {
			var got []int
			for below := range position {
				if label := l.At(below); l.At(position).Order%label.Order == 0 && slices.Contains(stored.Related(relation, label), position) {
					got = append(got, below)
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s lists %s under the positions %v, not %v", relation.Name, l.At(position), got, want)
			}
		}
	}
}
