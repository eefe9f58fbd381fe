package home

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/kit"
)

func init() {
	kit.HomeSections.Add(kit.Part{ID: "examples", Title: "Ways to write a group", Place: 100, New: func() vugu.Builder { return &Examples{} }})
}

// Examples shows each kind of input, to click.
type Examples struct{}

var examples = []struct {
	kind   string
	inputs []string
}{
	{"By name", []string{"S4", "D4", "Q8", "A5", "Dic3", "GL(2,3)", "PSL(2,7)"}},
	{"From other groups", []string{"S3 x C4", "C7:C3", "C2 wr S3", "Aut(Q8)"}},
	{"By permutations", []string{"(1,2,3,4,5), (2,3,5,4)"}},
	{"By a presentation", []string{"<r,s | r^6 = s^2 = 1, srs = r^-1>"}},
	{"By matrices", []string{"[[1,1],[0,1]], [[1,0],[1,1]] mod 3"}},
	{"By catalogue label", []string{"16.13", "288.851", "480.60"}},
	{"Abelian, of any size", []string{"C2^3", "ab/12_3.6", "ab/2_100.3_50"}},
}
