package figure_test

import (
	"crypto/sha256"
	"encoding/xml"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/figure"
)

// lattice reads lines of the form "label name order contained-label...".
func lattice(text string) *api.Diagram {
	diagram := &api.Diagram{}
	for line := range strings.SplitSeq(text, ";") {
		words := strings.Fields(line)
		node := api.Node{Label: words[0], Group: api.GroupRef{Name: words[1], Order: api.Int(words[2])}, Contains: words[3:]}
		order, _ := strconv.Atoi(words[2])
		for p := 2; order > 1; p++ {
			for ; order%p == 0; order /= p {
				node.PrimeFactors++
			}
		}
		diagram.Nodes = append(diagram.Nodes, node)
	}
	return diagram
}

var textbook = map[string]*api.Diagram{
	"C8": lattice("G C8 8 H; H C4 4 K; K C2 2 1; 1 C1 1"),
	"Q8": lattice("G Q8 8 i j k; i C4 4 z; j C4 4 z; k C4 4 z; z C2 2 1; 1 C1 1"),
	"D4": lattice(`G D4 8 C V W; C C4 4 z; V C2^2 4 z a b; W C2^2 4 z c d;
		z C2 2 1; a C2 2 1; c C2 2 1; b C2 2 1; d C2 2 1; 1 C1 1`),
	"S4": lattice(`G S4 24 A D S; A A4 12 V 3; D D4 8 V W 4; S S3 6 3 t; V C2^2 4 z; W C2^2 4 z t; 4 C4 4 z;
		3 C3 3 1; z C2 2 1; t C2 2 1; 1 C1 1`),
	"A5": lattice(`G A5 60 A D S; A A4 12 V 3; D D5 10 5 2; S S3 6 3 2; 5 C5 5 1; V C2^2 4 2; 3 C3 3 1; 2 C2 2 1; 1 C1 1`),
}

// cube is the subgroup lattice of a cyclic group whose order is a product of n primes.
func cube(n int) *api.Diagram {
	diagram := &api.Diagram{}
	for set := 1<<n - 1; set >= 0; set-- {
		node, order := api.Node{Label: strconv.Itoa(set), PrimeFactors: bits.OnesCount(uint(set))}, int64(1)
		for i, p := range []int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31}[:n] {
			if set>>i&1 == 1 {
				order *= p
				node.Contains = append(node.Contains, strconv.Itoa(set^1<<i))
			}
		}
		node.Group = api.GroupRef{Name: fmt.Sprint("C", order), Order: api.Int(fmt.Sprint(order))}
		diagram.Nodes = append(diagram.Nodes, node)
	}
	return diagram
}

func segmentsCross(a, b, c, d figure.Point) bool {
	side := func(p, q, r figure.Point) int { return min(max((q.X-p.X)*(r.Y-p.Y)-(q.Y-p.Y)*(r.X-p.X), -1), 1) }
	return side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0
}

// faults counts, pair by pair, the edges that cross and those that run through a node.
func faults(l *figure.Layout) (crossings, hits int) {
	for i, e := range l.Edges {
		a, b := l.Ends(e)
		for _, f := range l.Edges[:i] {
			if c, d := l.Ends(f); e.Upper != f.Upper && e.Lower != f.Lower && segmentsCross(a, b, c, d) {
				crossings++
			}
		}
		for v, n := range l.Nodes {
			corner := func(x, y int) figure.Point {
				return figure.Point{X: n.Centre.X + x*n.Width/2, Y: n.Centre.Y + y*n.Height/2}
			}
			if v != e.Upper && v != e.Lower &&
				(segmentsCross(a, b, corner(-1, -1), corner(1, 1)) || segmentsCross(a, b, corner(-1, 1), corner(1, -1))) {
				hits++
			}
		}
	}
	return crossings, hits
}

func TestTextbookLatticesAreClean(t *testing.T) {
	for name, diagram := range textbook {
		allowed := map[string]int{"S4": 2, "A5": 1}[name]
		if crossings, hits := faults(figure.LayOut(diagram, figure.ByPrimeFactors)); crossings > allowed || hits > 0 {
			t.Errorf("%s has %d crossings, and %d edges through nodes", name, crossings, hits)
		}
		if _, hits := faults(figure.LayOut(diagram, figure.ByOrder)); hits > 0 {
			t.Errorf("%s by order has %d edges through nodes", name, hits)
		}
	}
}

func TestSymmetricLatticesAreDrawnSo(t *testing.T) {
	for _, name := range []string{"C8", "Q8", "D4"} {
		l := figure.LayOut(textbook[name], figure.ByPrimeFactors)
		for _, n := range l.Nodes {
			mirror := figure.Point{X: 2*l.Nodes[0].Centre.X - n.Centre.X, Y: n.Centre.Y}
			if !slices.ContainsFunc(l.Nodes, func(m figure.Node) bool { return m.Centre == mirror && m.Width == n.Width }) {
				t.Errorf("%s: node %s at %v has no mirror image", name, n.Subgroup.Label, n.Centre)
			}
		}
	}
}

func TestAnyDiagramIsLaidOutSoundly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		diagram := cube(6)
		keep := rapid.Uint64().Draw(t, "nodes kept")
		for i := range diagram.Nodes {
			node := &diagram.Nodes[i]
			node.Group.Name = strings.Repeat("C2*", rapid.IntRange(0, 9).Draw(t, "factors")) + "C2"
			node.Contains = append(node.Contains, strconv.Itoa((63-i)&rapid.IntRange(0, 63).Draw(t, "far below")))
		}
		diagram.Nodes = slices.DeleteFunc(diagram.Nodes, func(api.Node) bool { keep = bits.RotateLeft64(keep, 1); return keep&1 == 0 })
		l := figure.LayOut(diagram, figure.Heights(rapid.IntRange(0, 1).Draw(t, "heights")))
		box := l.Bounds()
		for i, n := range l.Nodes {
			if n.Centre.X-n.Width/2 < box.X || n.Centre.X+n.Width/2 > box.X+box.Width || n.Centre.Y > box.Y+box.Height {
				t.Fatalf("node %d is out of bounds", i)
			}
			for j, m := range l.Nodes[:i] {
				dx, dy := n.Centre.X-m.Centre.X, n.Centre.Y-m.Centre.Y
				if 2*max(dx, -dx) <= n.Width+m.Width && max(dy, -dy) <= n.Height {
					t.Fatalf("nodes %d and %d overlap", i, j)
				}
			}
		}
		for _, e := range l.Edges {
			if upper, lower := l.Ends(e); upper.Y >= lower.Y {
				t.Fatalf("edge %v does not run downwards", e)
			}
		}
	})
}

func TestFlip(t *testing.T) {
	l := figure.LayOut(textbook["S4"], figure.ByOrder)
	before := l.SVG()
	l.Flip()
	if upper, lower := l.Ends(l.Edges[0]); upper.Y <= lower.Y {
		t.Error("the group is still at the top")
	}
	if l.Flip(); l.SVG() != before {
		t.Error("two flips changed the figure")
	}
}

func TestSVGKeepsTextAsText(t *testing.T) {
	const hostile = `"><script>&é`
	diagram := &api.Diagram{UpTo: api.Equality, Nodes: []api.Node{
		{Label: hostile, Count: "229755605", Group: api.GroupRef{Name: hostile, Order: "2"}, Generators: []string{hostile}},
	}}
	var svg struct {
		Nodes []struct {
			Label string `xml:"data-label,attr"`
			Title string `xml:"title"`
		} `xml:"g>g"`
	}
	if err := xml.Unmarshal([]byte(figure.LayOut(diagram, figure.ByOrder).SVG()), &svg); err != nil {
		t.Fatal(err)
	}
	if len(svg.Nodes) != 1 || svg.Nodes[0].Label != hostile || strings.Count(svg.Nodes[0].Title, hostile) != 3 {
		t.Errorf("the nodes read %+v", svg.Nodes)
	}
}

// The tests also run as WASM, so this compares platforms. The digest may change when the drawing is meant to.
func TestFiguresAreTheSameEverywhere(t *testing.T) {
	picture, _ := figure.Picture(cyclicClasses(360, 2, 3, 5))
	got := fmt.Sprintf("%.8x", sha256.Sum256([]byte(picture+figure.LayOut(cube(7), figure.ByOrder).SVG())))
	if want := "c10a59a7fb25bb65"; got != want {
		t.Errorf("digest %s, want %s", got, want)
	}
}

func BenchmarkLayOut(b *testing.B) {
	for _, n := range []int{6, 8, 11} {
		diagram := cube(n)
		b.Run(fmt.Sprint(len(diagram.Nodes), " nodes"), func(b *testing.B) {
			for b.Loop() {
				figure.LayOut(diagram, figure.ByPrimeFactors).SVG()
			}
		})
	}
}
