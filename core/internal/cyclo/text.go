package cyclo

import (
	"math"
	"strconv"
	"strings"
)

// Notation is a way to write numbers.
type Notation int

// The notations, each with its way to write ζ₅ + 2ζ₅⁻¹.
const (
	Unicode Notation = iota // ζ₅+2ζ₅⁻¹
	LaTeX                   // \zeta_{5}+2\zeta_{5}^{-1}
	GAP                     // E(5)+2*E(5)^4
)

// Text writes x as a person would: as a multiple of one root of unity, else as a surd, else as a short sum.
// The notation is Unicode or LaTeX.
func (x Number) Text(notation Notation) string {
	form := x.Form()
	if len(form) > 1 {
		if surd, ok := x.Surd(); ok {
			return surd.Text(notation)
		}
	}
	return form.Text(notation)
}

// String writes x in GAP's notation.
func (x Number) String() string { return x.Form().Text(GAP) }

// Text writes the sum.
func (f Form) Text(notation Notation) string {
	if len(f) == 0 {
		return "0"
	}
	var text strings.Builder
	for _, m := range f {
		notation.writeTerm(&text, m.Coefficient, notation.root(m.Order, m.Exponent))
	}
	return text.String()
}

// Text writes the surd in Unicode or LaTeX.
func (s Surd) Text(notation Notation) string {
	var text strings.Builder
	if s.A != 0 {
		notation.writeTerm(&text, s.A, "")
	}
	switch radicand := notation.Integer(s.Radicand); {
	case s.Radicand == -1:
		notation.writeTerm(&text, s.B, "i")
	case notation == LaTeX:
		notation.writeTerm(&text, s.B, `\sqrt{`+radicand+"}")
	default:
		notation.writeTerm(&text, s.B, "√"+radicand)
	}
	switch {
	case s.Denominator == 1:
		return text.String()
	case notation == LaTeX:
		return `\frac{` + text.String() + "}{2}"
	}
	return "(" + text.String() + ")/2"
}

// Integer writes an integer.
func (notation Notation) Integer(a int) string {
	if a < 0 && notation == Unicode {
		return "−" + strconv.Itoa(-a)
	}
	return strconv.Itoa(a)
}

// writeTerm adds a multiple of a symbol to a sum. The empty symbol is 1.
func (notation Notation) writeTerm(text *strings.Builder, coefficient int, symbol string) {
	if coefficient > 0 && text.Len() > 0 {
		text.WriteByte('+')
	}
	switch digits := notation.Integer(coefficient); {
	case symbol == "":
		text.WriteString(digits)
	case coefficient == 1 || coefficient == -1:
		text.WriteString(strings.TrimSuffix(digits, "1") + symbol)
	case notation == GAP:
		text.WriteString(digits + "*" + symbol)
	default:
		text.WriteString(digits + symbol)
	}
}

var (
	lowered = strings.NewReplacer("0", "₀", "1", "₁", "2", "₂", "3", "₃", "4", "₄", "5", "₅", "6", "₆", "7", "₇", "8", "₈", "9", "₉")
	raised  = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻")
)

func (notation Notation) root(order, exponent int) string {
	var base, power string
	switch n := strconv.Itoa(order); {
	case order == 1:
		return ""
	case notation == GAP:
		base, power = "E("+n+")", "^"+strconv.Itoa((exponent+order)%order)
	case order == 4:
		return "i"
	case notation == LaTeX:
		base, power = `\zeta_{`+n+"}", "^{"+strconv.Itoa(exponent)+"}"
	default:
		base, power = "ζ"+lowered.Replace(n), raised.Replace(strconv.Itoa(exponent))
	}
	if exponent == 1 {
		return base
	}
	return base + power
}

// Decimal writes the sum rounded to three places, for reading only: 1.618, −0.5+0.866i.
func (f Form) Decimal() string {
	var re, im float64
	for _, m := range f {
		// The conversions keep the compiler from fusing the operations, which would round differently on some machines.
		sin, cos := math.Sincos(2 * math.Pi * float64(m.Exponent) / float64(m.Order))
		re += float64(float64(m.Coefficient) * cos)
		im += float64(float64(m.Coefficient) * sin)
	}
	x, y := rounded(re), rounded(im)
	if y == "0" {
		return x
	}
	if y == "1" || y == "−1" {
		y = strings.TrimSuffix(y, "1")
	}
	switch {
	case x == "0":
		return y + "i"
	case im > 0:
		return x + "+" + y + "i"
	}
	return x + y + "i"
}

func rounded(x float64) string {
	digits := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(math.Abs(x), 'f', 3, 64), "0"), ".")
	if x < 0 && digits != "0" {
		return "−" + digits
	}
	return digits
}
