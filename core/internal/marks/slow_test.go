//go:build slow

package marks

import (
	"slices"
	"testing"

	"groupscope/core/internal/perm"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// GAP 4.12.1 finds only six of these classes.
func TestPerfectSubgroupsOfC2WreathS6(t *testing.T) {
	classes := perm.New(new(work.Meter), 12, []perm.Perm{
		perm.FromCycles(12, []int{0, 1}),
		perm.FromCycles(12, []int{0, 2}, []int{1, 3}),
		perm.FromImages(12, func(i int) int { return (i + 2) % 12 }),
	}).SubgroupClasses()
	var orders []int
	for i := range classes.Len() {
		if structure.IsPerfect(classes.Representative(i)) {
			orders = append(orders, classes.Order(i))
		}
	}
	if len(orders) != 8 || !slices.Contains(orders, 11520) {
		t.Errorf("the perfect subgroups have the orders %v", orders)
	}
}

func TestBothMethodsOnLargerSymmetricGroups(t *testing.T) {
	for i, classes := range []int{96, 296, 554, 1593} {
		g := symmetric(7 + i)
		if table, _ := ByExtension(CompositionSeries(g)); table.Len() != classes || !sameRows(table, ByCounting(g)) {
			t.Errorf("S%d has %d classes, or a wrong mark", 7+i, table.Len())
		}
	}
}
