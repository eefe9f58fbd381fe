package figure

import "strings"

const (
	thinSpace = "\u2009"
	digits    = "0123456789"
	capitals  = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	letters   = capitals + "abcdefghijklmnopqrstuvwxyz"
)

// infix holds the signs of the products.
var infix = map[string]string{"*": "×", "x": "×", "×": "×", ":": "⋊", "⋊": "⋊", "wr": "≀", "≀": "≀"}

// Name typesets a group's name in LMFDB's style, such as C2^2:S4, SL(2,3) or C2 wr C4. Text that is no such name
// comes back unchanged, as one Normal run.
func Name(name string) Text {
	var t Text
	named := false
	for rest := name; rest != ""; {
		var token string
		token, rest = nextToken(rest)
		switch sign := infix[token]; {
		case sign != "":
			t.add(thinSpace+sign+thinSpace, Normal)
		case token == " ":
			if operandsMeet(name[:len(name)-len(rest)-1], rest) {
				return verbatim(name)
			}
		case token == "^":
			var power string
			if power, rest = exponent(rest); power == "" {
				return verbatim(name)
			}
			t.add(power, Superscript)
		case startsIn(token, capitals):
			rest, named = t.addFamily(token, rest), true
		case startsIn(token, digits+"().,+-"):
			t.add(token, Normal)
		default:
			return verbatim(name)
		}
	}
	if !named {
		return verbatim(name)
	}
	return t
}

// operandsMeet reports whether a space stands between two words, as in prose, and not beside a sign or a comma.
func operandsMeet(before, after string) bool {
	before = strings.TrimRight(before, " ")
	left := before[strings.LastIndexAny(before, " )"+digits)+1:]
	right, _ := nextToken(strings.TrimLeft(after, " "))
	return before != "" && startsIn(before[len(before)-1:], letters+digits) && startsIn(right, letters+digits) &&
		infix[left] == "" && infix[right] == ""
}

// addFamily sets a word such as C, SD or PSL with the number after it, and returns what is left of rest.
func (t *Text) addFamily(word, rest string) string {
	number, afterNumber := span(rest, digits)
	switch {
	case word == "Z" && strings.HasPrefix(rest, "/"):
		t.add("ℤ/", Normal)
		return rest[1:]
	case len(word) == 1:
		t.add(word, Italic)
	default:
		t.add(word, Normal)
	}
	t.add(number, Subscript)
	return afterNumber
}

// Element typesets an element or a relation in which ^ marks an exponent, such as a^2*b^-1, (1,2)(3,4) or
// [[1,1],[0,1]]. What it does not recognise stays as it is.
func Element(element string) Text {
	var t Text
	previous := ""
	for rest := element; rest != ""; {
		var token string
		token, rest = nextToken(rest)
		switch {
		case token == "^":
			var power string
			if power, rest = exponent(rest); power == "" {
				t.add(token, Normal)
			}
			t.add(power, Superscript)
		case token == "*":
			// Side by side, numbers and long names would run together.
			next, _ := nextToken(rest)
			if len(previous) > 1 || len(next) > 1 || !startsIn(next, letters+"(") {
				t.add("·", Normal)
			}
		case startsIn(token, letters):
			t.add(token, Italic)
			var index string
			index, rest = span(rest, digits)
			t.add(index, Subscript)
			previous = token
		default:
			t.add(token, Normal)
			previous = ""
		}
	}
	return t
}

func verbatim(text string) Text {
	var t Text
	t.add(text, Normal)
	return t
}

// nextToken splits off a word, a number or one character.
func nextToken(text string) (token, rest string) {
	switch {
	case len(text) > 1 && text[0] == 'x' && startsIn(text[1:], capitals): // C2xC4
		return text[:1], text[1:]
	case startsIn(text, letters):
		return span(text, letters)
	case startsIn(text, digits):
		return span(text, digits)
	}
	for i := range text {
		if i > 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// exponent splits off what follows a ^: a signed number, a word, or something in brackets.
func exponent(text string) (power, rest string) {
	if startsIn(text, "({") {
		end := strings.IndexAny(text[1:], "(){}^") + 1
		if end < 2 || !startsIn(text[end:], ")}") {
			return "", text
		}
		return strings.NewReplacer("-", "−", "*", "").Replace(text[1:end]), text[end+1:]
	}
	unsigned, negative := strings.CutPrefix(text, "-")
	if !startsIn(unsigned, letters+digits) {
		return "", text
	}
	power, rest = nextToken(unsigned)
	if startsIn(power, letters) {
		index, afterIndex := span(rest, digits)
		power, rest = power+index, afterIndex
	}
	if negative {
		power = "−" + power
	}
	return power, rest
}

// span splits off the longest prefix made of the ASCII characters in set.
func span(text, set string) (prefix, rest string) {
	rest = strings.TrimLeft(text, set)
	return text[:len(text)-len(rest)], rest
}

func startsIn(text, set string) bool { return text != "" && strings.IndexByte(set, text[0]) >= 0 }
