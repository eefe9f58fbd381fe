package characters

import "testing"

func TestWindowCoversTheView(t *testing.T) {
	const view, step = 700, 4
	for _, size := range []int{1, wholeSize + 1, 256, 1e12} {
		a := newAxis(5e11, size, func(i int) int { return 30 + i%7*40 })
		for scroll := 0; scroll <= a.length(); scroll += 97 {
			drawn := a.visible(scroll, view, step)
			if a.start(drawn.from) > scroll || a.start(drawn.to) < min(scroll+view, a.length()) || drawn.to-drawn.from > wholeSize {
				t.Fatalf("at %d of a table of %d, %v is drawn", scroll, size, drawn)
			}
		}
	}
}

func TestTypeset(t *testing.T) {
	for text, want := range map[string]string{
		"(1−√−15)/2": `(1−√<span class="radicand">−15</span>)/2`,
		"2ζ₁₂⁻⁵−i":   `2<i>ζ</i><span class="scripts"><sub>12</sub><sup>−5</sup></span>−<i>i</i>`,
		"Q(ζ₉)<":     `<b>Q</b>(<i>ζ</i><sub>9</sub>)&lt;`,
	} {
		if got := typeset(text); string(got) != want {
			t.Errorf("%s is set as %s", text, got)
		}
	}
}
