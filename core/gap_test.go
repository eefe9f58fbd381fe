package core_test

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"testing"

	"groupscope/core/api"
)

// gapValues is the output of build/export/expected.g: a header, and a row for each group.
//
//go:embed testdata/gap.txt
var gapValues string

func TestAgainstGAP(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(gapValues), "\n")
	header := strings.Fields(lines[0])
	if len(lines) < 100 {
		t.Fatalf("only %d rows", len(lines))
	}
	for _, line := range lines[1:] {
		want := strings.Fields(line)
		for i, got := range engineValues(t, want[0]) {
			if fmt.Sprint(got) != want[i] {
				t.Errorf("%s of %s is %v, want %s", header[i], want[0], got, want[i])
			}
		}
	}
}

func engineValues(t *testing.T, g string) []any {
	summary, structure := ask(t, api.SummaryRequest{Group: g}), ask(t, api.StructureRequest{Group: g})
	total, counts := ask(t, api.StatisticsRequest{Group: g}).Total, ask(t, api.SubgroupCountsRequest{Group: g})
	classes, covers := ask(t, api.SubgroupsRequest{Group: g}).Classes, 0
	for _, class := range classes {
		covers += len(class.Contains)
	}
	commas := func(orders []api.Int) string {
		return strings.ReplaceAll(strings.Trim(fmt.Sprint(orders), "[]"), " ", ",")
	}
	slices.Reverse(structure.LowerCentralSeries)
	return []any{
		*ask(t, api.IdentifyRequest{Group: g}).Label, summary.Exponent, summary.Nilpotent, summary.Supersolvable, summary.Solvable,
		total.Classes, total.Divisions, structure.Center.Order, structure.Commutator.Order, structure.Frattini.Order,
		structure.Fitting.Order, structure.Radical.Order, structure.Socle.Order, commas(structure.UpperCentralSeries),
		commas(structure.LowerCentralSeries), len(structure.Series[1].Terms), counts.Subgroups, counts.Classes, counts.Normal,
		counts.Characteristic, covers, len(ask(t, api.MaximalSubgroupsRequest{Group: g}).Classes),
		ask(t, api.AutomorphismsRequest{Group: g}).Order, total.Autjugacy,
		ask(t, api.SubgroupRequest{Group: g, Subgroup: classes[len(classes)-1].Label}).Moebius,
	}
}
