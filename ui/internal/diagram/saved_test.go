package diagram

import (
	"maps"
	"testing"

	"groupscope/core/figure"
)

// Links hold these texts, so every release must read them so.
func TestVersionOneIsRead(t *testing.T) {
	const moved = "1,12.c1.a1:-40:210,3.a1:5:-6"
	want := moves{"12.c1.a1": {X: -40, Y: 210}, "3.a1": {X: 5, Y: -6}}
	if got := parseMoves(moved); !maps.Equal(got, want) || got.String() != moved {
		t.Errorf("%s reads as %v", moved, got)
	}
	const zoom = "1,-20,140,150"
	if got := parseCamera(zoom); got != (camera{vector{-20, 140}, 1.5}) || got.String() != zoom {
		t.Errorf("%s reads as %v", zoom, got)
	}
}

func TestDamagedLinksLoseOnlyWhatIsDamaged(t *testing.T) {
	if got := parseMoves("1,a:1,b:2:3,c:x:1,d:1:99999999999,,e:1:2:3"); !maps.Equal(got, moves{"b": figure.Point{X: 2, Y: 3}}) {
		t.Errorf("the moves read as %v", got)
	}
	for _, text := range []string{"", "1", "2,a:1:2", "2,0,0,100", "1,0,0", "1,NaN,0,100"} {
		if len(parseMoves(text)) > 0 || parseCamera(text) != (camera{}) {
			t.Errorf("%q was not ignored", text)
		}
	}
	if got := parseCamera("1,0,0,-5"); got.scale != minScale {
		t.Errorf("a negative scale reads as %v", got.scale)
	}
}
