package e2e

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"groupscope/build/internal/browser"
)

func characterRow(label string) string {
	return `.character-grid tr:has([data-character="` + label + `"])`
}

func (p tab) selectCharacter(label string) tab {
	p.t.Helper()
	return p.click(characterRow(label) + " button")
}

func TestCharacterTableViews(t *testing.T) {
	p := open(t, groupFragment("A5"))
	p.wantText(".character-grid thead", "class 1A 2A 3A 5A1 5A2 size 1 15 20 12 12 2P 1A 1A 3A 5A2 5A1")
	p.wantText(characterRow("3a1"), "3 −1 0 (1+√5)/2 (1−√5)/2")
	p.click("#characters-decimal").wantText(characterRow("3a1"), "1.618 −0.618")
	p.click("#characters-rational").wantText(characterRow("3a"), "6 −2 0 1")
	p.wantText("#character-counts", "Degree 1 3 4 5 6 Total Complex 1 2 1 1 0 5 Rational 1 0 1 1 1 4")
	p.wantText("#faithful-degrees", "Irreducible 3 3 4")
	p.wantText(".character-degrees", "not monomial")
	open(t, groupFragment("Q8")+"&ch.table=rational").wantText(characterRow("2a")+" button b", "2")
}

func TestKernelLightsUpInTheDiagram(t *testing.T) {
	p := open(t, groupFragment("S4")).selectCharacter("2a")
	p.wantText(".character-facts", "Character 2a")
	p.wantText(".character-facts", "Image S3 of order 6")
	if p.count(".node.characteristic[data-selected]") != 1 || !strings.Contains(p.fragment(), "sub=6.") {
		t.Errorf("the kernel is not selected at #%s", p.fragment())
	}
	if p.pickOption(`select[name="ch"]`, "1b"); !strings.Contains(p.fragment(), "sub=2.") {
		t.Errorf("the sign's kernel is not selected at #%s", p.fragment())
	}
	const link = ".character-facts .link"
	p.find(link).MustScrollIntoView()
	left := p.topOf(link)
	if top := p.click(link).topOf("#subgroups"); top < 0 || top > 60 {
		t.Errorf("the diagram's section is at %d", top)
	}
	if p.stepBack(); p.topOf(link) != left {
		t.Errorf("the link was left at %d, and is now at %d", left, p.topOf(link))
	}
}

func (p tab) topOf(selector string) int {
	return p.find(selector).MustEval(`() => Math.round(this.getBoundingClientRect().top)`).Int()
}

func TestAKernelWithoutARole(t *testing.T) {
	p := open(t, groupFragment("S5 x S5")).selectCharacter("1d")
	if p.wantText(".character-facts", "of order 7200 in the diagram"); !strings.Contains(p.fragment(), "sub=2.") {
		t.Errorf("the kernel is not selected at #%s", p.fragment())
	}
}

func TestRowsOfALongTableByKeyboard(t *testing.T) {
	p := open(t, groupFragment("C64"))
	p.typeAt(".character-grid", input.Enter, input.ArrowDown, input.ArrowDown, input.ArrowUp, input.Enter)
	p.wantText(".character-facts", "Character 1b")
	p.Keyboard.MustType(input.Tab)
	if p.count(".character-grid:focus-within") != 0 {
		t.Error("the Tab key stays among the rows")
	}
}

func TestLongCoordinatesOnAPhone(t *testing.T) {
	last := "χ(" + strings.Repeat("1,", 19) + "1)"
	p := blankTab(t, browser.Screen{Width: 390, Height: 800}).visit(groupFragment("C2^20") + "&at=characters&ch=" + url.QueryEscape(last))
	row := characterRow(last)
	p.wantText(row, "…,1,1,1")
	if p.find(row + " button span").MustEval(`() => this.scrollWidth > this.clientWidth`).Bool() {
		t.Error("the label's end is cut off")
	}
	if !p.find(row + " td:not([aria-hidden])").MustEval(`() => this.getBoundingClientRect().right < innerWidth`).Bool() {
		t.Error("no value is in view")
	}
}

func TestAClickOnAValueSelectsItsRow(t *testing.T) {
	p := open(t, groupFragment("C7:C9")+"&ch.table=rational&ch=9z")
	p.wantText(".character-facts", "no character")
	p.wantText(".character-sums", "3b4 ⊗ 3b4")
	p.click(characterRow("3b")+" td").wantText(".character-facts", "One of the 4 Galois conjugates whose sum is the row 3b")
	p.wantText(".character-grid tr.selected", "12 −6 −2 0 1")
}

func TestDecomposer(t *testing.T) {
	p := open(t, groupFragment("A5")).selectCharacter("3a1")
	p.wantText(".character-sums", "3a1 ⊗ 3a1 = 1a + 3a1 + 5a")
	p.find(`select[name="ch.with"]`).MustSelect("3a2")
	p.settle().wantText(".character-sums", "3a1 ⊗ 3a2 = 4a + 5a")
	p.click("#characters-exterior").wantText(".character-sums", "(3a1) = 3a1")
	p.click("#characters-induced").click(`.node[data-subgroup^="5.a1.a1"]`).wantText(".character-sums", "Ind(1a) = 1a + 4a")
	p.click(`.character-sums [data-character="4a"]`).wantText(".character-sums", "Ind(1a) = 1a + 4a")
}

func TestLargeCharacterTableScrolls(t *testing.T) {
	p := open(t, groupFragment("C256"))
	p.MustEval(`async () => {
		const box = document.querySelector(".character-grid");
		box.scrollIntoView();
		box.scrollTo(box.scrollWidth, box.scrollHeight);
		await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
	}`)
	p.settle()
	// What lies at the box's corners: the corner heading, the last class, and the last character.
	corners := p.MustEval(`() => {
		const box = document.querySelector(".character-grid"), { left, top } = box.getBoundingClientRect();
		return [[9, 9], [box.clientWidth - 9, 9], [12, box.clientHeight - 9]]
			.map(([x, y]) => document.elementFromPoint(left + x, top + y).textContent).join(" ");
	}`).Str()
	if want := "class 256A-127 1i128"; corners != want {
		t.Errorf("the corners read %q, want %q", corners, want)
	}
	if cells := p.count(".character-grid td"); cells > 2000 {
		t.Errorf("%d cells are drawn", cells)
	}
	// Its rows are not styled as a table's, and must still be read as such.
	for _, role := range []string{"table", "row", "rowheader", "columnheader", "cell"} {
		box := p.find(".character-grid").Object.ObjectID
		if found, err := (proto.AccessibilityQueryAXTree{ObjectID: box, Role: role}).Call(p); err != nil || len(found.Nodes) == 0 {
			t.Errorf("nothing has the role %s (%v)", role, err)
		}
	}
	// A small step keeps most cells, and a jump keeps none. Both must give the same table.
	tableAfter := func(places ...int) string {
		for _, place := range places {
			p.MustEval(`place => document.querySelector(".character-grid").scrollTo(place, place)`, place)
			p.settle()
		}
		// At rest the rows line up, each with a heading, the two gaps and the same columns.
		p.MustWait(`() => new Set([...document.querySelectorAll(".character-grid tr:not(.gap)")].map(row => row.cells[1].width + " " + row.cells.length)).size === 1`)
		return p.find(".character-grid").MustHTML()
	}
	if stepped, jumped := tableAfter(900, 500, 700), tableAfter(5000, 700); stepped != jumped {
		t.Errorf("after steps the table is %s, and after a jump %s", stepped, jumped)
	}
}

// Cells are empty until their tile comes. A table that shrank meanwhile would jump, and stop short of its last row.
func TestLongTablesKeepTheirHeight(t *testing.T) {
	for selector, fragment := range map[string]string{
		".character-grid": groupFragment("C256"),
		".marks-grid":     groupFragment("C2^5") + "&tom=marks",
	} {
		p := open(t, fragment)
		p.MustEval(`async selector => {
			const box = document.querySelector(selector);
			window.heights = new Set([box.scrollHeight]);
			new MutationObserver(() => heights.add(box.scrollHeight)).observe(box, { childList: true, subtree: true });
			box.scrollIntoView();
			box.scrollTo(box.scrollWidth, box.scrollHeight);
			await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
		}`, selector)
		if heights := p.settle().MustEval(`() => [...heights]`).Arr(); len(heights) != 1 {
			t.Errorf("%s has had the heights %v", selector, heights)
		}
	}
}

func TestCharacterTableByFormula(t *testing.T) {
	p := open(t, groupFragment("C10 x C100000")+"&ch.row=999999&ch.col=2")
	p.selectCharacter("χ(9,99999)").wantText(".character-facts", "Conductor 100000")
	p.wantText(".character-sums", "= χ(8,99998)")
	p.wantText(".characters", "χ(a1, a2) takes (b1, b2) to ζ10a1b1 ζ100000a2b2")
}

func TestCharacterDownload(t *testing.T) {
	p := open(t, groupFragment("S3"))
	p.MustEval(`() => {
		const create = URL.createObjectURL;
		URL.createObjectURL = blob => create(window.saved = blob);
		HTMLAnchorElement.prototype.click = function () { window.savedAs = this.download; };
	}`)
	file := p.click("#characters-csv").MustEval(`async () => savedAs + "\n" + await saved.text()`).Str()
	if !strings.HasPrefix(file, "6.1-characters.csv\nclass,type,1A,2A,3A\n") || !strings.HasSuffix(file, "2a,R,2,0,-1\n") {
		t.Errorf("the file is %q", file)
	}
}

// BenchmarkCharacterScroll scrolls a 256 × 256 table diagonally by 40 pixels a frame.
func BenchmarkCharacterScroll(b *testing.B) {
	open(b, groupFragment("C256")).benchmarkScroll(b, ".character-grid")
}

// BenchmarkMarksScroll does the same to a table of marks with 296 rows.
func BenchmarkMarksScroll(b *testing.B) {
	open(b, groupFragment("S8")+"&tom=marks").benchmarkScroll(b, ".marks-grid")
}

// benchmarkScroll reports the time from one frame to the next, which is at least the screen's 16.7 ms, and how much of
// it the page's thread works: on scripts, styles, layout and paint.
func (p tab) benchmarkScroll(b *testing.B, selector string) {
	const frames = 120
	if err := (proto.PerformanceEnable{TimeDomain: proto.PerformanceEnableTimeDomainThreadTicks}).Call(p); err != nil {
		b.Fatal(err)
	}
	busy := func() float64 {
		reply, err := proto.PerformanceGetMetrics{}.Call(p)
		if err != nil {
			b.Fatal(err)
		}
		return 1000 * reply.Metrics[slices.IndexFunc(reply.Metrics, func(m *proto.PerformanceMetric) bool { return m.Name == "TaskDuration" })].Value
	}
	box, elapsed, worked := p.find(selector), 0.0, 0.0
	for b.Loop() {
		box.MustEval(`() => { this.scrollIntoView(); this.scrollTo(0, 0); }`)
		p.settle()
		worked -= busy()
		elapsed += box.MustEval(`async frames => {
			const start = performance.now();
			for (let i = 0; i < frames; i++) {
				this.scrollTo(40 * i, 40 * i);
				await new Promise(requestAnimationFrame);
			}
			return performance.now() - start;
		}`, frames).Num()
		worked += busy()
	}
	b.ReportMetric(elapsed/float64(b.N*frames), "ms/frame")
	b.ReportMetric(worked/float64(b.N*frames), "busy-ms/frame")
}
