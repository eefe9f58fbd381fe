//go:build slow

package e2e

import "testing"

// The indices are the ATLAS's.
func TestMaximalSubgroupsStandInForTheLattice(t *testing.T) {
	p := open(t, groupFragment("Co3")+"&at=subgroups")
	p.wantText("#maximal-subgroups tbody tr", "276")
	p.wantText("#normal-subgroups tbody tr", "Co3")
}

// M23 has 204 classes of subgroups in GAP's table of marks.
func TestAllSubgroupsOfALargeGroupWaitToBeAsked(t *testing.T) {
	p := open(t, groupFragment("M23")+"&at=subgroups")
	p.wantText("#maximal-subgroups tbody tr", "M22")
	p.click("#subgroups-open").wantText(".subgroup-counts", "204 conjugacy classes")
}

func TestLongPermutationsAreFolded(t *testing.T) {
	open(t, groupFragment("HS")+"&at=classes").wantText("#classes .element summary", "show")
}
