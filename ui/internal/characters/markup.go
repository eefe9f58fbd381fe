package characters

import (
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
	"groupscope/ui/internal/scroller"
)

var (
	subscripts   = []rune("₀₁₂₃₄₅₆₇₈₉")
	superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
	onTheLine    = []rune("0123456789−")
)

// typeset sets a value or a field as the engine writes it: (1+√5)/2, 2ζ₇⁻¹, Q(i).
func typeset(text string) vugu.HTML {
	var out strings.Builder
	rest := []rune(text)
	// take removes the run of some characters that comes next, and returns it as ordinary digits.
	take := func(among []rune) string {
		var run []rune
		for len(rest) > 0 && slices.Contains(among, rest[0]) && (len(run) == 0 || slices.Index(among, rest[0]) < 10) {
			run, rest = append(run, onTheLine[slices.Index(among, rest[0])]), rest[1:]
		}
		return string(run)
	}
	for len(rest) > 0 {
		r := rest[0]
		switch rest = rest[1:]; r {
		case 'ζ':
			if order, exponent := take(subscripts), take(superscripts); exponent == "" {
				out.WriteString("<i>ζ</i><sub>" + order + "</sub>")
			} else {
				out.WriteString("<i>ζ</i>" + stacked(order, exponent))
			}
		case '√':
			out.WriteString(`√<span class="radicand">` + take(onTheLine) + "</span>")
		case 'i':
			out.WriteString("<i>i</i>")
		case 'Q':
			out.WriteString("<b>Q</b>")
		default:
			out.WriteString(html.EscapeString(string(r)))
		}
	}
	return vugu.HTML(out.String())
}

// stacked sets an exponent above an index. Short ones are moved by margins, since a box in each cell slows scrolling.
func stacked(index, exponent string) string {
	const maxShift = 4
	if len(index) > maxShift {
		return `<span class="scripts"><sub>` + index + "</sub><sup>" + exponent + "</sup></span>"
	}
	shortfall := max(len(index)-utf8.RuneCountInString(exponent), 0)
	return "<sub>" + index + `</sub><sup class="back-` + strconv.Itoa(len(index)) + " on-" + strconv.Itoa(shortfall) + `">` + exponent + "</sup>"
}

func typeWords(indicator int) string {
	return [...]string{"quaternionic", "complex", "real"}[indicator+1]
}

// bounded writes a number that may be unknown.
func bounded(b api.Bounds) vugu.HTML {
	if b.Lower == b.Upper {
		return kit.Number(b.Lower)
	}
	return "unknown, from " + kit.Number(b.Lower) + " to " + kit.Number(b.Upper)
}

// labelMarkup sets a label's letters in italics, which tells 1l1 from 111.
func labelMarkup(label string) vugu.HTML {
	isLetter := func(r rune) bool { return 'a' <= r && r <= 'z' }
	from, to := strings.IndexFunc(label, isLetter), strings.LastIndexFunc(label, isLetter)+1
	if from < 0 {
		return kit.Text(label)
	}
	return kit.Text(label[:from]) + "<i>" + kit.Text(label[from:to]) + "</i>" + kit.Text(label[to:])
}

// characterButton selects a character, inside an element whose clicks go to selectClicked.
func characterButton(label string) vugu.HTML {
	return `<button type="button" class="link" data-character="` + kit.Text(label) + `">` + labelMarkup(label) + "</button>"
}

// sizeNote tells that a table goes on, which a box with no scroll bars does not.
func sizeNote(size int) vugu.HTML {
	const seenAtOnce = 5
	if size <= seenAtOnce || size > scroller.MaxSpan {
		return ""
	}
	return "The table has " + kit.Number(api.NewInt(size)) + " rows and columns. "
}

// coordinatesNote gives the formula of a table by formula, with the first and the last factor if there are many.
func coordinatesNote(factors []int) vugu.HTML {
	orders := make([]api.Int, len(factors))
	var a, b, roots []string
	for i, n := range factors {
		orders[i] = api.NewInt(n)
		index := "<sub>" + strconv.Itoa(i+1) + "</sub>"
		if len(factors) == 1 {
			index = ""
		}
		if i == 0 || i == len(factors)-1 {
			x, y := "<i>a</i>"+index, "<i>b</i>"+index
			a, b, roots = append(a, x), append(b, y), append(roots, "<i>ζ</i><sub>"+strconv.Itoa(n)+"</sub><sup>"+x+y+"</sup>")
		}
	}
	comma, times := ", ", " "
	if len(factors) > 2 {
		comma, times = ", …, ", " ⋯ "
	}
	return " Elements and characters are written by their coordinates in " + kit.Cyclics(orders) + ": " +
		kit.Math(vugu.HTML("χ("+strings.Join(a, comma)+")")) + " takes " + kit.Math(vugu.HTML("("+strings.Join(b, comma)+")")) +
		" to " + kit.Math(vugu.HTML(strings.Join(roots, times))) + "."
}
