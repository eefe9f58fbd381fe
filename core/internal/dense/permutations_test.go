package dense_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
)

func TestPermutationsAreNumberedAsByMultiplyingThem(t *testing.T) {
	element := func(images []int) group.Element {
		var bytes []byte
		for _, image := range images {
			bytes = append(bytes, byte(image))
		}
		return group.Element(bytes)
	}
	rapid.Check(t, func(t *rapid.T) {
		orbits := rapid.SampledFrom([][]int{{1}, {6}, {4, 4}, {1, 5, 3, 2}, {2, 2, 3, 3, 1, 3}}).Draw(t, "orbits")
		generators := make([][]int, rapid.IntRange(1, 3).Draw(t, "generators"))
		var identity []int
		for _, length := range orbits {
			start := len(identity)
			for point := range length {
				identity = append(identity, start+point)
			}
			for i := range generators {
				generators[i] = append(generators[i], rapid.Permutation(identity[start:]).Draw(t, "images")...)
			}
		}
		var elements []group.Element
		for _, images := range generators {
			elements = append(elements, element(images))
		}
		want := dense.Enumerate(nil, element(identity), elements, func(x, y group.Element) group.Element {
			product := []byte(x)
			for i, image := range product {
				product[i] = y[image]
			}
			return group.Element(product)
		})
		g, permutations := dense.FromPermutations(nil, len(want.Originals), generators)
		for x, original := range want.Originals {
			if images := permutations.Images(x); element(images) != original {
				t.Fatalf("element %d is %v, want %v", x, images, []byte(original))
			}
			if !slices.Equal(g.Table().Row(x), want.Group.Table().Row(x)) {
				t.Fatalf("row %d differs", x)
			}
		}
	})
}
