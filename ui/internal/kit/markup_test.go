package kit

import (
	"strings"
	"testing"

	"github.com/vugu/vugu"

	"groupscope/core/api"
)

func TestNumbers(t *testing.T) {
	for got, want := range map[vugu.HTML]string{
		Number("2000"):                 ">2000<",
		Number("95040"):                ">95<span>040</span><",
		Number("-229755605"):           ">-229<span>755</span><span>605</span><",
		Approximate("244823040"):       ">244<span>",
		Approximate("1249000000000"):   "1.2 × 10<sup>12</sup>",
		Approximate("99600000000000"):  "1.0 × 10<sup>14</sup>",
		Number(api.Int(tenToThe(100))): "100000…0000 <small>(101&nbsp;digits)</small></summary>" + tenToThe(100),
	} {
		if !strings.Contains(string(got), want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
}

func tenToThe(n int) string { return "1" + strings.Repeat("0", n) }

func TestTextStaysText(t *testing.T) {
	const text = `"><img src=x>`
	for _, got := range []vugu.HTML{
		Name(text), Element(text), Number(text), Number(text + text),
		Group(api.GroupRef{Name: text, Order: text, Input: text}), Group(api.GroupRef{Name: "C2", Label: text}),
	} {
		if strings.Contains(string(got), "<img") {
			t.Errorf("markup got through: %s", got)
		}
	}
}

func TestExplain(t *testing.T) {
	for want, failure := range map[string]api.Error{
		"Not computed, because there are over 9 classes.": {Code: api.Limit, Message: "there are over 9 classes"},
		"Missing ) after (1,2.":                           {Code: api.Syntax, Message: "missing ) after (1,2"},
		"x is not a generator.":                           {Code: api.Syntax, Message: "x is not a generator"},
		"a is not a generator.":                           {Code: api.Syntax, Message: "a is not a generator"},
		"ab/0 is infinite.":                               {Code: api.Infinite, Message: "ab/0 is infinite"},
	} {
		if got := Explain(&failure); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestExcerptCountsCodePoints(t *testing.T) {
	long := strings.Repeat("a", 100)
	for got, want := range map[excerpt]excerpt{
		excerptAt("C₂ × ?x", 5):       {"C₂ × ", "?", "x"},
		excerptAt("(1,2", 4):          {"(1,2", " ", ""},
		excerptAt("", 7):              {"", " ", ""},
		excerptAt(long+"!"+long, 100): {"…" + long[:40], "!", long[:40] + "…"},
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPageStartStaysInTheList(t *testing.T) {
	defer func() { current = fragment{} }()
	for page, want := range map[string]int{"": 0, "x": 0, "-3": 0, "2": 25, "3": 50, "4": 50, "99999999999999999999": 50} {
		current = fragment{}.with("page", page)
		if got := PageStart("page", 75, 25); got != want {
			t.Errorf("page %q starts at %d, want %d", page, got, want)
		}
	}
}
