package figure

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// FontFamily names Times and fonts with its widths, so that a figure's text can be measured without a browser.
const FontFamily = "'Times New Roman', Times, 'Liberation Serif', Tinos, serif"

const (
	nameSize  = 17
	smallSize = 13
	// scriptScale is the size of subscripts and superscripts, in percent.
	scriptScale = 70
)

// advance estimates a character's width in hundredths of the font's size.
func advance(r rune) int {
	switch {
	case r == '\u2009':
		return 20
	case strings.ContainsRune(" ,.", r):
		return 25
	case strings.ContainsRune("()[]/-:;Iijlrtf", r):
		return 33
	case strings.ContainsRune("MWmw…", r):
		return 90
	case r == '×' || r == '−' || r == 'S' || r == 'P' || r == 'F':
		return 57
	case r == '⟨' || r == '⟩' || r == '≀':
		return 42
	case r >= 'A' && r <= 'Z':
		return 69
	case r < utf8.RuneSelf:
		return 50
	}
	return 80
}

// width estimates the run's width in hundredths of the font's size.
func (r Run) width() int {
	sum := 0
	for _, c := range r.Text {
		sum += advance(c)
	}
	if r.Style == Subscript || r.Style == Superscript {
		return sum * scriptScale / 100
	}
	return sum
}

// Width estimates the line's width in pixels, in FontFamily at a font size.
func (t Text) Width(size int) int {
	sum := 0
	for i, run := range t {
		sum += run.width()
		if t.stacked(i) {
			sum -= min(run.width(), t[i+1].width())
		}
	}
	return (sum*size + 99) / 100
}

// cut returns the line, or as much of it as fits a width, and an ellipsis.
func (t Text) cut(width, size int) Text {
	if t.Width(size) <= width {
		return t
	}
	var short Text
	for _, run := range t {
		for _, c := range run.Text {
			if short.Width(size)+2*size > width {
				short.add("…", Normal)
				return short
			}
			short.add(string(c), run.Style)
		}
	}
	return short
}

// SVG returns the line, escaped, as the content of a text element of a font size.
func (t Text) SVG(size int) string {
	var b strings.Builder
	t.writeSVG(&b, size)
	return b.String()
}

func (t Text) writeSVG(b *strings.Builder, size int) {
	baseline := 0 // how far the pen is below the line, in pixels
	back := 0     // how far the pen must go left, in hundredths of the font's size
	for i, run := range t {
		b.WriteString("<tspan")
		level := [...]int{Subscript: size / 4, Superscript: -size * 2 / 5}[run.Style]
		if level != baseline {
			fmt.Fprintf(b, ` dy="%d"`, level-baseline)
		}
		if back != 0 {
			fmt.Fprintf(b, ` dx="%d"`, -back*size/100)
		}
		switch baseline, back = level, 0; {
		case t.stacked(i):
			back = run.width()
		case t.stacked(i - 1):
			back = min(run.width()-t[i-1].width(), 0)
		}
		if level != 0 {
			fmt.Fprintf(b, ` font-size="%d%%"`, scriptScale)
		} else if run.Style == Italic {
			b.WriteString(` font-style="italic"`)
		}
		b.WriteString(">" + escape(run.Text) + "</tspan>")
	}
}
