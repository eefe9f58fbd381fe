//go:build slow

package dixon

import (
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/internal/group"
	"groupscope/core/internal/grouptest"
)

func TestRoutesAgreeWidely(t *testing.T) {
	for id, g := range grouptest.UpTo(255) {
		if err := routesDiffer(g); err != nil {
			t.Errorf("%v: %v", id, err)
		}
	}
	grouptest.Check(t, 2000, func(r *rapid.T) {
		g := grouptest.Library.Group(grouptest.Labels(2000).Draw(r, "group"))
		if group.IsAbelian(g) {
			return
		}
		if err := routesDiffer(g); err != nil {
			r.Fatal(err)
		}
	})
	for _, text := range []string{"D2500", "Q4096", "He23", "F257", "C5 wr C5", "C8 wr C4", "S3^6", "Hol(C243)", "Hol(C512)",
		"C2 wr C2 wr C2 wr C2", "F7 x F11 x F13", "<a,b | a^243, b^729, b^a = b^4>"} {
		if err := routesDiffer(open(text)); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}
