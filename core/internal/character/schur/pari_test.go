package schur

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"groupscope/core/internal/character/dixon"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/modp"
)

// The expected values are read off the discriminants of maximal orders, which PARI finds. See build/export/schur.g.
func TestIndicesAgreeWithMaximalOrders(t *testing.T) {
	data, err := os.ReadFile("testdata/pari.txt")
	if err != nil {
		t.Fatal(err)
	}
	var unknown []string
	for line := range strings.Lines(string(data)) {
		var order, number int
		if _, err := fmt.Sscan(line, &order, &number); err != nil {
			t.Fatal(err)
		}
		table := dixon.Compute(grouptest.Group(order, number), modp.Bound)
		indices, got, want := New(table), []string{}, strings.Fields(line)[2:]
		for _, orbit := range table.Orbits() {
			if !isFaithful(table, orbit[0]) {
				continue
			}
			m := indices.Of(orbit)
			entry := func(index int) string { return fmt.Sprintf("%d:%d:%d", table.Degree(orbit[0]), len(orbit), index) }
			if !m.Known() {
				unknown = append(unknown, fmt.Sprintf("%d.%d", order, number))
			}
			// An unknown index may be at either of its bounds.
			if slices.Contains(want, entry(m.Upper)) {
				got = append(got, entry(m.Upper))
			} else {
				got = append(got, entry(m.Lower))
			}
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("%d.%d has the indices %v, want %v", order, number, got, want)
		}
	}
	// In these, 2 splits in the field of values, so reciprocity does not decide the index at 2.
	if want := []string{"272.17", "544.83"}; !slices.Equal(unknown, want) {
		t.Errorf("%v have unknown indices, want only %v", unknown, want)
	}
}
