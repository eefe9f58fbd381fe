//go:build slow

package perm

import (
	"fmt"
	"testing"
)

const (
	searchedGiantDegree = 12
	storedGiantStride   = 1
	censusDegree        = 10
)

// The orders are the Atlas's.
func TestMaximalSubgroupsOfM24(t *testing.T) {
	if got := fmt.Sprint(orders(m24().MaximalSubgroups())); got != "[10200960 887040 322560 190080 138240 120960 64512 6072 168]" {
		t.Errorf("got %s", got)
	}
}

// The number is GAP's.
func TestNormalSubgroupsOfTheCube(t *testing.T) {
	if got := len(rubik().NormalSubgroups()); got != 13 {
		t.Errorf("%d normal subgroups, want 13", got)
	}
}
