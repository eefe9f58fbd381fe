package hoelder_test

import (
	"testing"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/hoelder"
	"groupscope/core/internal/pc"
)

// The catalogue's groups were exported from GAP one by one, so they check the formulas.
func TestFormulasAgreeWithTheCatalogue(t *testing.T) {
	for order := 1; order <= 2000; order++ {
		if !hoelder.Holds(order) {
			continue
		}
		count := hoelder.Count(order)
		if count != grouptest.Library.Count(order) {
			t.Fatalf("order %d has %d groups, want %d", order, count, grouptest.Library.Count(order))
		}
		for number := 1; number <= count && (order < 300 || order < 700 && count > 4 || order == 1183 || order == 1705); number++ {
			p, stored := hoelder.Presentation(order, number), grouptest.Group(order, number)
			if !pc.NewCollector(nil, p).IsConsistent() || aut.Isomorphism(aut.Colour(dense.Of(pc.Realize(nil, p).Group)), aut.Colour(stored)) == nil {
				t.Errorf("%d.%d is another group", order, number)
			}
			if order > 8 && hoelder.Identify(grouptest.Scrambled(stored, 1)) != number {
				t.Errorf("%d.%d is not identified", order, number)
			}
		}
	}
}

func TestLargeOrdersAreConsistentAndIdentified(t *testing.T) {
	const big = 1_000_003
	for _, order := range []int{
		1<<63 - 25, 2 * (1<<61 - 1), big * big * big, 9 * 1_000_000_000_000_000_009, 3 * 1_000_000_007 * 1_000_000_007,
		3 * 1_000_000_009 * 1_000_000_009, 13 * 53 * 53, 11 * 23 * 67, 7 * 29 * 1_000_000_000_000_037, 3 * 7 * 1_000_000_009,
	} {
		if hoelder.Count(order) == 0 {
			t.Errorf("order %d has no groups", order)
		}
		for number := 1; number <= hoelder.Count(order); number++ {
			p := hoelder.Presentation(order, number)
			g := pc.Realize(nil, p).Group
			if !pc.NewCollector(nil, p).IsConsistent() || g.Order().Int64() != int64(order) || hoelder.Identify(g) != number {
				t.Errorf("%d.%d is wrong", order, number)
			}
		}
	}
}
