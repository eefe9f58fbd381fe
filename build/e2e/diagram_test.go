package e2e

import (
	"math"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"groupscope/build/internal/browser"
)

// In S4 each of these is the only class of its index.
const (
	nodeS4 = `.node[data-label="1.a1.a1"]`
	nodeA4 = `.node[data-label="2.a1.a1"]`
	nodeD4 = `.node[data-label="3.a1.a1"]`
)

const diagramFrame = ".diagram-frame"

func openDiagram(t testing.TB, screen browser.Screen, group, keys string) tab {
	t.Helper()
	return blankTab(t, screen).visit(groupFragment(group) + "&at=subgroups" + keys)
}

// middleOf returns the middle of an element, in the window.
func (p tab) middleOf(selector string) proto.Point {
	p.t.Helper()
	box := p.find(selector).MustEval(`() => this.getBoundingClientRect().toJSON()`)
	return proto.Point{X: box.Get("x").Num() + box.Get("width").Num()/2, Y: box.Get("y").Num() + box.Get("height").Num()/2}
}

// placeOf returns where a node is, measured from the middle of the frame.
func (p tab) placeOf(node string) proto.Point {
	p.t.Helper()
	return p.middleOf(node + " rect").Minus(p.middleOf(diagramFrame))
}

func (p tab) wantPlace(node string, want proto.Point) {
	p.t.Helper()
	if got := p.placeOf(node); math.Hypot(got.X-want.X, got.Y-want.Y) > 2.5 {
		p.t.Errorf("%s is at %v, want %v (#%s)", node, got, want, p.fragment())
	}
}

// wantEdgesAttached checks that both ends of every edge touch a node.
func (p tab) wantEdgesAttached() {
	p.t.Helper()
	loose := p.MustEval(`() => {
		const boxes = [...document.querySelectorAll(".node rect")].map(rect => rect.getBoundingClientRect());
		const touches = (line, x, y) => {
			const at = new DOMPoint(x.baseVal.value, y.baseVal.value).matrixTransform(line.getScreenCTM());
			return boxes.some(b => at.x > b.left - 1 && at.x < b.right + 1 && at.y > b.top - 1 && at.y < b.bottom + 1);
		};
		return [...document.querySelectorAll(".edges line")].filter(l => !touches(l, l.x1, l.y1) || !touches(l, l.x2, l.y2)).length;
	}`).Int()
	if loose > 0 {
		p.t.Errorf("%d edges have a loose end", loose)
	}
}

func (p tab) dragMouse(from, by proto.Point) {
	p.Mouse.MustMoveTo(from.X, from.Y).MustDown(proto.InputMouseButtonLeft)
	if err := p.Mouse.MoveLinear(from.Add(by), 4); err != nil {
		p.t.Fatal(err)
	}
	p.Mouse.MustUp(proto.InputMouseButtonLeft)
	p.settle()
}

// dragFingers takes pairs of points: where a finger starts, and how far it goes.
func (p tab) dragFingers(pairs ...proto.Point) {
	const steps = 5
	at := func(step float64) (fingers []*proto.InputTouchPoint) {
		for i := 0; i < len(pairs); i += 2 {
			id, place := float64(i), pairs[i].Add(pairs[i+1].Scale(step/steps))
			fingers = append(fingers, &proto.InputTouchPoint{ID: &id, X: place.X, Y: place.Y})
		}
		return fingers
	}
	p.Touch.MustStart(at(0)...)
	for step := range steps {
		p.Touch.MustMove(at(float64(step + 1))...)
	}
	p.Touch.MustEnd()
	p.settle()
}

func (p tab) reloadDiagram() { p.MustReload().MustWaitLoad(); p.settle() }

func (p tab) stepBack() {
	p.MustEval(`() => new Promise(done => { addEventListener("hashchange", () => done(), { once: true }); history.back(); })`)
	p.settle()
}

func TestDragNodeWithMouse(t *testing.T) {
	p := openDiagram(t, desktop, "S4", "")
	home, other, by := p.placeOf(nodeD4), p.placeOf(nodeA4), proto.Point{X: -130, Y: -25}
	p.dragMouse(p.middleOf(nodeD4), by)
	p.wantPlace(nodeD4, home.Add(by))
	p.wantPlace(nodeA4, other)
	p.wantEdgesAttached()
	if p.count(".node[aria-current]") > 0 {
		t.Error("a drag selected the node")
	}

	p.reloadDiagram()
	p.wantPlace(nodeD4, home.Add(by))
	p.click("#diagram-flip")
	p.wantPlace(nodeD4, proto.Point{X: home.X + by.X, Y: -home.Y - by.Y})
	p.wantEdgesAttached()
	p.click("#diagram-flip").click("#diagram-reset")
	p.wantPlace(nodeD4, home)
	p.stepBack()
	p.wantPlace(nodeD4, home.Add(by))
}

func TestDiagramByTouch(t *testing.T) {
	p := blankTab(t, browser.Screen{Width: 360, Height: 740})
	if err := (proto.EmulationSetTouchEmulationEnabled{Enabled: true}).Call(p); err != nil {
		t.Fatal(err)
	}
	p.visit(groupFragment("S4") + "&at=subgroups").find(diagramFrame).MustEval(`() => this.scrollIntoView({ block: "center" })`)
	scrolled := func() int { return p.MustEval(`() => scrollY`).Int() }
	start, home, by := scrolled(), p.placeOf(nodeS4), proto.Point{X: 70, Y: 40}
	p.dragFingers(p.middleOf(nodeS4), by)
	p.wantPlace(nodeS4, home.Add(by))

	at := p.middleOf(nodeA4)
	p.Touch.MustTap(at.X, at.Y)
	p.settle().wantText(".subgroup-panel", "2.a1.a1")
	if p.MustEval(`() => document.documentElement.scrollWidth > innerWidth`).Bool() {
		t.Error("the page is wider than the phone")
	}

	middle, before := p.middleOf(diagramFrame), p.placeOf(nodeD4)
	p.dragFingers(middle.Add(proto.Point{X: -40, Y: 110}), proto.Point{X: -20, Y: 55}, middle.Add(proto.Point{X: 40, Y: -110}), proto.Point{X: 20, Y: -55})
	p.wantPlace(nodeD4, before.Scale(1.5))
	if scrolled() != start {
		t.Error("a drag or a pinch scrolled the page")
	}

	p.click("#diagram-reset").find(diagramFrame).MustEval(`() => this.scrollIntoView({ block: "center" })`)
	start = scrolled()
	p.dragFingers(p.middleOf(diagramFrame).Add(proto.Point{X: 140, Y: 120}), proto.Point{Y: -150})
	if scrolled() <= start || strings.Contains(p.fragment(), "sub.zoom") {
		t.Errorf("a swipe up the background did not just scroll the page: #%s", p.fragment())
	}
}

func TestDiagramByKeyboard(t *testing.T) {
	p := openDiagram(t, desktop, "S4", "&sub.heights=order")
	if stops := p.count(`.node[tabindex="0"]`); stops != 1 {
		t.Errorf("the diagram has %d tab stops", stops)
	}
	p.find("#diagram-full").MustFocus()
	p.Keyboard.MustType(input.Tab, input.ArrowDown, input.Enter)
	p.settle().find(nodeA4 + "[aria-current]:focus")
	home := p.placeOf(nodeA4)
	p.KeyActions().Press(input.ShiftLeft).Type(input.ArrowLeft, input.ArrowLeft, input.ArrowLeft).MustDo()
	moved := p.settle().placeOf(nodeA4)
	if moved.X > home.X-20 || moved.Y != home.Y {
		t.Errorf("three steps left led from %v to %v", home, moved)
	}
	p.wantEdgesAttached()
	p.Keyboard.MustType(input.Escape)
	if p.settle().count(".node[aria-current]") > 0 {
		t.Error("Escape left the node selected")
	}
	p.reloadDiagram()
	p.wantPlace(nodeA4, moved)
}

func TestPanAndZoomAreKept(t *testing.T) {
	p := openDiagram(t, desktop, "S4", "")
	home, by := p.placeOf(nodeA4), proto.Point{X: 60, Y: 30}
	p.click("#diagram-in")
	p.dragMouse(p.middleOf(diagramFrame).Add(proto.Point{X: -420}), by)
	p.wantPlace(nodeA4, home.Scale(1.3).Add(by))
	p.reloadDiagram()
	p.wantPlace(nodeA4, home.Scale(1.3).Add(by))
	p.click("#diagram-fit")
	p.wantPlace(nodeA4, home)

	for _, ctrl := range []bool{false, true} {
		taken := p.find(diagramFrame).MustEval(`ctrlKey =>
			!this.dispatchEvent(new WheelEvent("wheel", { deltaY: 100, ctrlKey, cancelable: true }))`, ctrl).Bool()
		if taken != ctrl {
			t.Errorf("with Ctrl %v, the diagram took the wheel: %v", ctrl, taken)
		}
	}

	height := func() int { return p.find(diagramFrame).MustProperty("clientHeight").Int() }
	inPage := height()
	if p.click("#diagram-full"); height() < 700 {
		t.Errorf("in a window 900 high the full frame is %d high", height())
	}
	p.Keyboard.MustType(input.Escape)
	if p.settle(); height() != inPage {
		t.Error("Escape did not leave the full window")
	}
}

func TestPictureTellsItsClasses(t *testing.T) {
	p := open(t, groupFragment("S4"))
	p.find(`.group-picture [data-class="3"]`).MustHover()
	p.settle().wantText(".picture figcaption", "3A: 8 elements of order 3")
	p.Mouse.MustMoveTo(0, 0)
	p.settle().find(".picture-discs").MustFocus()
	p.settle().wantText(".picture figcaption", "the identity")
	p.Keyboard.MustType(input.ArrowLeft)
	p.settle().wantText(".picture figcaption", "4A: 6 elements of order 4")
}

// BenchmarkDragStep drags the node with the most edges in a diagram of 374. A step is timed from the pointer's
// event until the browser has laid out and painted the frame.
func BenchmarkDragStep(b *testing.B) {
	p := openDiagram(b, desktop, "C2^5", "&sub.upto=conjugacy&sub.limit=1000").click("#diagram-fit")
	nodes := p.count(".node")
	if nodes < 300 {
		b.Fatalf("the diagram has only %d nodes", nodes)
	}
	at := p.middleOf(".node")
	p.Mouse.MustMoveTo(at.X, at.Y).MustDown(proto.InputMouseButtonLeft)
	home, steps, total := p.placeOf(".node"), 0, 0.0
	for b.Loop() {
		for range 20 { // a drag is many steps, and its first also sets it up
			steps++
			total += p.find(".node").MustEval(`(clientX, clientY) => new Promise(done => requestAnimationFrame(() => {
				const start = performance.now(), channel = new MessageChannel();
				this.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY, bubbles: true }));
				channel.port1.onmessage = () => done(performance.now() - start);
				channel.port2.postMessage(0);
			}))`, at.X+float64(20+steps%100), at.Y).Num()
		}
	}
	p.wantPlace(".node", home.Add(proto.Point{X: float64(20 + steps%100)}))
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(total/float64(steps), "ms/step")
	b.ReportMetric(float64(nodes), "nodes")
}
