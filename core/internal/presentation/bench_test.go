package presentation_test

import (
	"testing"

	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/presentation"
)

func BenchmarkPolycyclic(b *testing.B) {
	var groups []*dense.Group
	for at := 0; at < grouptest.Library.Total(); at += 5003 {
		if g := grouptest.Library.Group(grouptest.Library.At(at)); group.IsSolvable(g) {
			groups = append(groups, g)
		}
	}
	for i := 0; b.Loop(); i++ {
		presentation.Polycyclic(groups[i%len(groups)])
	}
}
