package diagram

import (
	"testing"

	"groupscope/core/figure"
)

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	before, at := camera{vector{30, 40}, 0.5}, vector{100, -60}
	for _, factor := range []float64{2, 0.5, 1000} {
		after := before.carry(at, at, factor)
		if after.toLayout(at) != before.toLayout(at) || after.scale != min(0.5*factor, maxScale) {
			t.Errorf("zooming by %v gives %v", factor, after)
		}
	}
}

func TestOpeningViewIsWholeOrReadable(t *testing.T) {
	frame, top := vector{900, 600}, vector{0, 0}
	small, large := figure.Rect{X: -200, Y: -28, Width: 400, Height: 340}, figure.Rect{X: -3000, Y: -28, Width: 6000, Height: 2400}
	if c := opening(small, frame, top); c.crops(small, frame) || c.scale != openingScale {
		t.Errorf("a small diagram opens as %v", c)
	}
	c := opening(large, frame, top)
	if at := c.toScreen(top); c.scale != readableScale || !c.crops(large, frame) || at.x != 0 || at.y < -300 || at.y > -250 {
		t.Errorf("a large diagram opens as %v, with its top node at %v", c, at)
	}
	if fitting(large, frame).crops(large, frame) {
		t.Error("Fit crops the diagram")
	}
}

func TestArrowKeysReachEveryNode(t *testing.T) {
	var nodes []figure.Node
	for _, p := range [][2]int{{0, 0}, {-500, 70}, {0, 70}, {0, 70}, {900, 70}, {3, 75}, {900, 140}, {0, 210}} {
		nodes = append(nodes, figure.Node{Centre: figure.Point{X: p[0], Y: p[1]}})
	}
	reached := map[int]bool{0: true}
	for range nodes {
		for from := range nodes {
			for _, direction := range arrows {
				if reached[from] {
					reached[nearest(nodes, from, direction)] = true
				}
			}
		}
	}
	if len(reached) != len(nodes) {
		t.Errorf("only %v can be reached", reached)
	}
}
