package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"groupscope/build/internal/browser"
)

// enter types a group into the box and opens it.
func (p tab) enter(group string) tab {
	p.t.Helper()
	p.find("#group-input").MustSelectAllText().MustInput(group).MustType(input.Enter)
	return p.settle()
}

// step moves through the history, and waits until the address has changed.
func (p tab) step(delta int) tab {
	p.t.Helper()
	p.MustEval(`delta => new Promise(done => { addEventListener("popstate", () => done()); history.go(delta); })`, delta)
	return p.settle()
}

func (p tab) number(expression string) int { return p.MustEval("() => " + expression).Int() }

func TestTypeFollowAndGoBack(t *testing.T) {
	p := open(t, "").enter("(1,2,3,4), (1,2)")
	p.wantText("h1", "24.12")
	p.wantText("#row-order", "24 = 23 · 3")
	if title := p.MustInfo().Title; title != "S4 (24.12) · Groupscope" {
		t.Errorf("the tab is called %q", title)
	}

	p.click(`#special a[title="Group 12.3"]`).wantText("h1", "12.3")
	if y := p.number("scrollY"); y != 0 {
		t.Errorf("a new page opens %d px down", y)
	}
	p.step(-1).wantText("h1", "24.12")
	if p.number("scrollY") == 0 {
		t.Error("going back lost the reader's place")
	}
	if typed := p.find("#group-input").MustProperty("value").Str(); typed != "(1,2,3,4), (1,2)" {
		t.Errorf("the box holds %q", typed)
	}
	p.step(1).MustReload().MustWaitLoad()
	p.settle().wantText("h1", "12.3")
	p.step(-2).find(".hero")
}

func TestBadInputIsPointedAtAndKept(t *testing.T) {
	const typed = "S3 × ? <img src=x>"
	p := open(t, "").enter(typed)
	if kept := p.find("#group-input").MustProperty("value").Str(); kept != typed {
		t.Errorf("the box holds %q", kept)
	}
	p.wantText("main .problem-place", typed)
	p.wantText("main .problem-place mark", "?")
	if p.count("main img") != 0 {
		t.Error("typed text became markup")
	}
	p.enter("Q8").wantText("h1", "8.4")
}

func TestAnAmbiguousNameOffersItsGroups(t *testing.T) {
	p := open(t, groupFragment("C8:C2"))
	if n := p.count("main .problem .chips a"); n != 3 {
		t.Errorf("got %d candidates, want 3", n)
	}
	p.click("main .problem .chips a").wantText("#row-order", "16")
}

func TestEveryExampleOpens(t *testing.T) {
	p := open(t, "")
	links := p.MustEval(`() => [...document.querySelectorAll("#examples a")].map(a => a.hash.slice(1))`).Arr()
	if len(links) == 0 {
		t.Fatal("no examples")
	}
	for _, link := range links {
		p.visit(link.Str()).find(".group-page")
		if text := p.text("main"); strings.Contains(text, "fault in Groupscope") || strings.Contains(text, "is not an op") {
			t.Errorf("#%s has a broken section: %s", link.Str(), p.text(".status:not([hidden])"))
		}
	}
}

func TestBrowseAndRandom(t *testing.T) {
	p := open(t, "").click(`#orders a[href$="order=32"]`)
	p.wantText(".browse", "51 groups")
	p.click(`.pager [aria-label="Next page"]`).wantText(".group-tiles", "32.49")
	if n := p.count(".group-tiles a"); n != 3 {
		t.Errorf("the last page has %d groups, want 3", n)
	}
	p.click(`main a[href*="random"]`).wantText("#row-order", "32")
	p.step(-1).wantText(".group-tiles", "32.51")
	p.visit("v1/browse?order=1024").find(".browse .status:not([hidden])")
	p.visit("v9/group?g=S4").wantText("h1", "No such page")
}

func TestContentsFollowTheReader(t *testing.T) {
	p := open(t, groupFragment("S4")+"&at=series")
	if top := p.topOf("#series"); top < 0 || top > 60 {
		t.Errorf("the linked section is %d px down the window", top)
	}
	p.click("#to-subgroups").wantText(".contents [aria-current]", "Subgroups")
	p.MustEval(`() => scrollTo(0, 0)`)
	p.settle().wantText(".contents [aria-current]", "Overview")
}

func TestThemeFollowsTheSystemUntilChosen(t *testing.T) {
	p := blankTab(t, browser.Screen{Width: 1280, Height: 900, Dark: true}).visit("")
	theme := func() string { return p.MustEval(`() => getComputedStyle(document.documentElement).colorScheme`).Str() }
	if theme() != "dark" {
		t.Error("the system's dark theme is not followed")
	}
	p.click(".theme-toggle").MustReload().MustWaitLoad()
	if theme() != "light" {
		t.Error("the choice did not last")
	}
}

func TestNothingOverflowsAPhone(t *testing.T) {
	p := blankTab(t, browser.Screen{Width: 360, Height: 740})
	for _, fragment := range []string{
		"", groupFragment("S4"), groupFragment("288.851"), groupFragment("ab/2_100.3_50"),
		"v1/browse", "v1/browse?order=64", "v1/compare?first=A5&second=PSL(2,5)",
	} {
		if width := p.visit(fragment).number("document.documentElement.scrollWidth"); width > 360 {
			t.Errorf("#%s is %d px wide", fragment, width)
		}
	}
}

func TestTypingSurvivesRenders(t *testing.T) {
	p := open(t, groupFragment("S4"))
	p.find("#group-input").MustSelectAllText().MustInput("C × C3")
	p.MustEval(`() => { document.activeElement.setSelectionRange(1, 1); location.hash += "&sub=center"; }`)
	p.settle().Keyboard.MustType(input.Digit2)
	got := p.settle().MustEval(`() => [document.activeElement.value, document.activeElement.selectionStart]`)
	if state := fmt.Sprint(got.Arr()[0].Str(), "|", got.Arr()[1].Int()); state != "C2 × C3|2" {
		t.Errorf("the text and the caret are %s", state)
	}
}

func TestAJumpHoldsWhileTheSectionsGrow(t *testing.T) {
	p := blankTab(t, desktop)
	// The link is pressed in the render that makes it, when no section above has its result.
	p.MustEvalOnNewDocument(`new MutationObserver((_, observer) => {
		const link = document.getElementById("to-characters");
		if (!link) return;
		observer.disconnect();
		link.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
		link.click();
	}).observe(document, { childList: true, subtree: true })`)
	if top := p.visit(groupFragment("S4")).topOf("#characters"); top < 0 || top > 60 {
		t.Errorf("the section is at %d", top)
	}
}
