package aut_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/aut"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/perm"
)

// isomorphisms tries every list of images for g's generators, in ascending order, and returns those that extend.
func isomorphisms(g, h *dense.Group) (found [][]int) {
	generators := g.GeneratorNumbers()
	extends := func(images []int) bool {
		m, hit := make([]int, g.Len()), make([]bool, g.Len())
		hit[0] = true
		for reached, i := []int{0}, 0; i < len(reached); i++ {
			for j, generator := range generators {
				y, image := g.Table().Mul(reached[i], generator), h.Table().Mul(m[reached[i]], images[j])
				if y != 0 && m[y] == 0 && !hit[image] {
					m[y], hit[image], reached = image, true, append(reached, y)
				} else if m[y] != image || y != 0 && image == 0 {
					return false
				}
			}
		}
		return true
	}
	var try func(images []int)
	try = func(images []int) {
		if len(images) == len(generators) {
			if extends(images) {
				found = append(found, slices.Clone(images))
			}
			return
		}
		for x := range h.Len() {
			if h.Table().Order(x) == g.Table().Order(generators[len(images)]) {
				try(append(images, x))
			}
		}
	}
	try(nil)
	return found
}

func TestSearchAgreesWithBruteForce(t *testing.T) {
	for label, g := range grouptest.UpTo(31) {
		scrambled := grouptest.Scrambled(g, 5)
		all, target := isomorphisms(scrambled, g), aut.Colour(g)
		if order := target.Automorphisms().Order; order.Int64() != int64(len(all)) {
			t.Fatalf("|Aut(%s)| = %v, want %d", label, order, len(all))
		}
		m := aut.Isomorphism(aut.Colour(scrambled), target)
		for i, x := range scrambled.GeneratorNumbers() {
			if int(m[x]) != all[0][i] {
				t.Fatalf("the isomorphism to %s is not the least", label)
			}
		}
		if label.Order == 1 {
			continue
		}
		x := m[scrambled.GeneratorNumbers()[0]]
		fixing := len(slices.DeleteFunc(all, func(images []int) bool { return images[0] != int(x) }))
		if got := target.CountFixing(g.Table().Generate(int(x))); got.Int64() != int64(fixing) {
			t.Fatalf("%v automorphisms of %s fix element %d, want %d", got, label, x, fixing)
		}
	}
}

func TestGeneratorsGenerateAGroupOfTheStatedOrder(t *testing.T) {
	grouptest.Check(t, 30, func(t *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(400).Draw(t, "group"))
		a := aut.Colour(g).Automorphisms()
		action := a.Action()
		if got := perm.New(nil, action.Group.Degree(), action.Group.Perms()).Order(); got.Cmp(a.Order) != 0 {
			t.Fatalf("the generators give order %v, not %v", got, a.Order)
		}
		for i, x := range action.Group.Generators() {
			if !slices.Equal(action.Map(x), a.Generators[i]) {
				t.Fatalf("generator %d is not recovered from its permutation", i)
			}
		}
		if other := aut.Colour(grouptest.Scrambled(g, 3)).Automorphisms().Order; other.Cmp(a.Order) != 0 {
			t.Fatalf("other generators give order %v, not %v", other, a.Order)
		}
	})
}

// Aut(C2^8) is GL(8,2), and the extraspecial group 2^(1+6) of plus type has Aut = 2^6.O+(6,2).
func TestLargeAutomorphismGroups(t *testing.T) {
	for id, want := range map[[2]int]string{{256, 56092}: "5348063769211699200", {128, 2326}: "2580480"} {
		if got := aut.Colour(grouptest.Group(id[0], id[1])).Automorphisms().Order.String(); got != want {
			t.Errorf("|Aut(%v)| = %s, want %s", id, got, want)
		}
	}
}

func TestTablesAgreeWithThePermutationGroup(t *testing.T) {
	for label, g := range grouptest.UpTo(31) {
		a := aut.Colour(g).Automorphisms()
		if a.Order.Int64() > 500 {
			continue
		}
		action := a.Action()
		outer := action.Group.Quotient(action.Inner()).Target()
		if aut.Isomorphism(aut.Colour(a.Table()), aut.Colour(dense.Of(action.Group))) == nil ||
			aut.Isomorphism(aut.Colour(a.OuterTable()), aut.Colour(dense.Of(outer))) == nil {
			t.Errorf("the table of Aut or Out of %s is wrong", label)
		}
	}
}

func TestASubgroupHasTheFingerprintOfItsOwnTable(t *testing.T) {
	classes := grouptest.Group(288, 851).SubgroupClasses()
	for i := range classes.Len() {
		h := classes.Representative(i).(*dense.Group)
		if aut.Colour(h).Fingerprint() != aut.Colour(dense.Of(h)).Fingerprint() {
			t.Errorf("class %d", i)
		}
	}
}
