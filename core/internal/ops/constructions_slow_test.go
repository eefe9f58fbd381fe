//go:build slow

package ops

import (
	"testing"

	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/library"
)

func TestEverySmallPresentation(t *testing.T) {
	for label := range grouptest.UpTo(128) {
		checkConstructions(t, label.String())
	}
}

func TestPresentationsAcrossTheCatalogue(t *testing.T) {
	for at := 0; at < grouptest.Library.Total(); at += 997 {
		checkConstructions(t, grouptest.Library.At(at).String())
	}
}

func TestNonsolvablePresentations(t *testing.T) {
	for _, order := range []int{60, 120, 168, 180, 240, 336, 360, 504, 660, 1080, 1092} {
		for number := 1; number <= grouptest.Library.Count(order); number++ {
			if !group.IsSolvable(grouptest.Group(order, number)) {
				checkConstructions(t, library.Label{Order: order, Number: number}.String())
			}
		}
	}
}
