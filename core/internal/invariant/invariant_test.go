package invariant_test

import (
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/homology"
	"groupscope/core/internal/invariant"
	"groupscope/core/internal/normal"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/property"
)

// describe writes what testdata/groups.g does after the label. GAP's commutator length is never 0.
func describe(g *dense.Group) string {
	var multiplier, holds []string
	for _, f := range homology.SchurMultiplier(g).PrimePowers() {
		for range f.Copies {
			multiplier = append(multiplier, f.Order.String())
		}
	}
	list := property.Of(g)
	if group.IsAbelian(g) {
		list = append(list, property.AbelianProducts(abelian.Abelianization(g))...)
	} else {
		list = append(list, property.Products(g, func() []group.Group { return normal.Subgroups(g) })...)
	}
	for _, p := range list {
		if *p.Holds && p.Key != "wreath_product" {
			holds = append(holds, p.Key)
		}
	}
	rank := invariant.Rank(g)
	return fmt.Sprintf("%d %v %d %v %d [%s] %s", rank, invariant.GeneratingTuples(g)(rank), invariant.LeastAction(g).Degree,
		invariant.TransitiveDegree(g), max(1, invariant.CommutatorLength(g)), strings.Join(multiplier, ","), strings.Join(holds, ","))
}

func TestAgainstGAP(t *testing.T) {
	text, err := os.ReadFile("testdata/groups.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		var order, number int
		if _, err := fmt.Sscan(line, &order, &number); err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprintln(order, number, describe(grouptest.Group(order, number))); got != line {
			t.Errorf("got\n%swant\n%s", got, line)
		}
	}
}

func TestInvariantsDoNotDependOnTheTable(t *testing.T) {
	grouptest.Check(t, 25, func(t *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(200).Draw(t, "group"))
		if got, want := describe(grouptest.Scrambled(g, rapid.Uint64().Draw(t, "seed"))), describe(g); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	})
}

func TestLeastActionIsFaithful(t *testing.T) {
	for label, g := range grouptest.UpTo(48) {
		if g.Len() == 1 {
			continue
		}
		action := invariant.LeastAction(g)
		if image := perm.New(nil, action.Degree, action.Images(g.Generators())); !group.SameOrder(g, image) {
			t.Errorf("%v: the image has order %v", label, image.Order())
		}
		if a := abelian.Abelianization(g); group.IsAbelian(g) && a.PermutationDegree().Cmp(big.NewInt(int64(action.Degree))) != 0 {
			t.Errorf("%v: degree %d, and by formula %v", label, action.Degree, a.PermutationDegree())
		}
	}
}

func Benchmark(b *testing.B) {
	var groups []*dense.Group
	for at := 1; at < grouptest.Library.Total(); at += 2503 {
		groups = append(groups, grouptest.Library.Group(grouptest.Library.At(at)))
	}
	for _, c := range []struct {
		name    string
		compute func(group.Group)
	}{
		{"Rank", func(g group.Group) { invariant.Rank(g) }},
		{"CommutatorLength", func(g group.Group) { invariant.CommutatorLength(g) }},
		{"SchurMultiplier", func(g group.Group) { homology.SchurMultiplier(g) }},
		{"Properties", func(g group.Group) { property.Of(g) }},
		{"Products", func(g group.Group) { property.Products(g, func() []group.Group { return normal.Subgroups(g) }) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				c.compute(groups[i%len(groups)])
			}
		})
	}
}
