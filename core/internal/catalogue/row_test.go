package catalogue_test

import (
	_ "embed"
	"fmt"
	"strings"
	"testing"

	"groupscope/core/internal/catalogue"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
)

// gapRows is the output of build/export/rows.g.
//
//go:embed testdata/rows.txt
var gapRows string

func TestRowsAgainstGAP(t *testing.T) {
	l := grouptest.Library
	labels := func(positions []int) string {
		var texts []string
		for _, position := range positions {
			texts = append(texts, l.At(position).String())
		}
		return strings.Join(texts, ",")
	}
	identifier := identify.New(l)
	for line := range strings.Lines(gapRows) {
		words := strings.Fields(line)
		var label library.Label
		if _, err := fmt.Sscanf(words[0], "%d.%d", &label.Order, &label.Number); err != nil {
			t.Fatal(err)
		}
		row := catalogue.NewRow(l, identifier, label)
		got := map[string]string{"maximal_subgroups": labels(row.MaximalSubgroups), "maximal_quotients": labels(row.MaximalQuotients)}
		for i, field := range index.Fields {
			if got[field.Name] = row.Values[i]; row.Values[i] == index.Unknown {
				t.Errorf("%s of %s is unknown", field.Name, label)
			}
		}
		for _, word := range words[1:] {
			if field, want, _ := strings.Cut(word, "="); got[field] != want {
				t.Errorf("%s of %s is %s, want %s", field, label, got[field], want)
			}
		}
	}
}

// BenchmarkRow strides through the whole catalogue, so its time for one row is the index's for each group.
func BenchmarkRow(b *testing.B) {
	l := grouptest.Library
	identifier, position := identify.New(l), 0
	for b.Loop() {
		position = (position + 159_413) % l.Total()
		catalogue.NewRow(l, identifier, l.At(position))
	}
}
