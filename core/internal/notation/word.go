package notation

import (
	"strconv"
	"strings"
	"unicode"

	"groupscope/core/api"
)

// algebra is what words are read into: free words for a presentation, elements for the calculator.
type algebra[T any] struct {
	identity T
	// times may reuse its first argument.
	times func(x, y T) T
	raise func(x T, k int) T
	// generator returns the generator with a number.
	generator func(int) T
	// literal reads a value that is written out, if one comes next. It may be nil.
	literal func() (T, bool)
}

// wordReader reads words in named generators.
type wordReader[T any] struct {
	*parser
	algebra[T]
	names   []string
	numbers map[string]int
	longest int
}

func newWordReader[T any](p *parser, names []string, a algebra[T]) *wordReader[T] {
	r := &wordReader[T]{parser: p, algebra: a, names: names, numbers: map[string]int{}}
	for i, name := range names {
		r.numbers[name], r.longest = i, max(r.longest, len(name))
	}
	return r
}

func (r *wordReader[T]) product(factors ...T) T {
	product := r.identity
	for _, factor := range factors {
		product = r.times(product, factor)
	}
	return product
}

// word reads factors, side by side or joined by * or /.
func (r *wordReader[T]) word() T {
	word := r.product(r.factor())
	for {
		switch next := r.peek(); {
		case r.accept("*", "·") || next == '.' && r.accept("."):
			word = r.times(word, r.factor())
		case r.accept("/"):
			word = r.times(word, r.raise(r.factor(), -1))
		case (isLetter(next) || strings.ContainsRune("([{$", next)) && (r.wrapped || !r.breaksLine()) && !r.seesConjunction():
			word = r.times(word, r.factor())
		default:
			return word
		}
	}
}

// seesConjunction reports whether "and" comes next, with spaces round it, and is no product of generators.
func (r *wordReader[T]) seesConjunction() bool {
	_, isProduct := r.numbers["n"]
	return !isProduct && r.sees(func() bool { return r.keyword("and") })
}

// factor reads an atom with its powers, conjugates and inverses.
func (r *wordReader[T]) factor() (x T) {
	r.nested(func() { x = r.primary() })
	for {
		switch {
		case r.take("'") || r.at(0) == '-' && r.at(1) == '1' && !isDigit(r.at(2)) && r.take("-1"):
			x = r.raise(x, -1)
		case isDigit(r.at(0)): // a4 for a^4, as a superscript becomes when it is pasted as plain text
			x = r.raise(x, r.number())
		case !r.accept("^"):
			return x
		default:
			x = r.raised(x)
		}
	}
}

// raised reads what follows ^: a number for a power, or a word y for the conjugate y⁻¹xy.
func (r *wordReader[T]) raised(x T) T {
	exponent := 0
	if r.try(func() bool { return r.exponent(&exponent) }) {
		return r.raise(x, exponent)
	}
	if r.accept("-") {
		x = r.raise(x, -1)
	}
	var y T
	r.nested(func() { y = r.primary() })
	return r.product(r.raise(y, -1), x, y)
}

// seesExponent reports whether a number comes next, perhaps in brackets. A second number would make those a cycle.
func (p *parser) seesExponent() bool {
	return p.sees(func() bool {
		opened := strings.Contains(p.run(func(c rune) bool { return strings.ContainsRune("({+- ", c) }), "(")
		return p.run(isDigit) != "" && (!opened || p.peek() != ',' && !isDigit(p.peek()))
	})
}

// exponent reads 2, -1, (-1) or {2^3}.
func (r *wordReader[T]) exponent(k *int) bool {
	if !r.seesExponent() {
		return false
	}
	if r.peek() != '(' && r.peek() != '{' {
		r.accept("+")
		*k = r.signedIndex()
		return true
	}
	r.bracketed(func() {
		for more := true; more; more = r.peek() == '+' || r.peek() == '-' {
			at, sign := r.pos, 1
			if r.accept("+"); r.accept("-") {
				sign = -1
			}
			*k += sign * r.integer()
			r.checkedProduct(at, max(*k, -*k), 1)
		}
	})
	return true
}

func (r *wordReader[T]) primary() (x T) {
	at := r.skip()
	if r.literal != nil {
		if x, found := r.literal(); found {
			return x
		}
	}
	if x, found := r.namedGenerator(); found {
		return x
	}
	if r.at(0) == '(' || r.at(0) == '{' || r.at(0) == '[' || r.take("Comm") {
		// [a,b,c] is [[a,b],c]. Magma writes it in round brackets.
		r.bracketed(func() {
			for x = r.word(); r.accept(","); {
				y := r.word()
				x = r.product(r.raise(x, -1), r.raise(y, -1), x, y)
			}
		})
		return x
	}
	if r.isIdentity() {
		return r.identity
	}
	if !isLetter(r.at(0)) {
		r.unexpected("a generator")
	}
	if other, found := r.numbers[string(unicode.ToLower(r.at(0)))]; found { // A for a⁻¹
		r.pos++
		r.note("", "A capital letter that is not a generator stands for the inverse of its small letter.")
		return r.raise(r.generator(other), -1)
	}
	r.pos++
	r.run(isDigit)
	if len(r.names) == 0 {
		r.fail(api.Invalid, at, "%s is not a generator, as there are none", r.excerpt(at, r.pos))
	}
	r.fail(api.Invalid, at, "%s is not a generator; the generators are %s", r.excerpt(at, r.pos), shorten(strings.Join(r.names, ", ")))
	return x
}

func (r *wordReader[T]) isIdentity() bool {
	if r.take("One", "Identity", "Id", "id") {
		if r.at(0) == '(' {
			r.bracketed(func() { r.identifier() })
		}
		return true
	}
	_, inverse := r.numbers[string(unicode.ToLower(r.at(0)))]
	return !isDigit(r.at(1)) && r.take("1") || !inverse && r.take("e", "ε", "E", "I")
}

// namedGenerator reads the longest name of a generator that comes next, a program's F.1, or a variable.
func (r *wordReader[T]) namedGenerator() (x T, found bool) {
	start, name, number := r.pos, "", 0
	if r.try(func() bool {
		return (r.lookUp(r.identifier()) != nil || r.take("F", "$")) && r.take(".") && isDigit(r.at(0))
	}) {
		if number = r.number(); r.prompt == "sage:" {
			number++
		}
		if number < 1 || number > len(r.names) {
			r.fail(api.Invalid, start, "%s is not a generator, as there are %d", r.excerpt(start, r.pos), len(r.names))
		}
		return r.generator(number - 1), true
	}
	if r.seesKeywordOfWords() {
		return x, false
	}
	end := start
	for len(name) < r.longest && (isLetter(r.at(0)) || name != "" && (isDigit(r.at(0)) || r.at(0) == '_' || r.at(0) == '\'')) {
		name += r.namePart()
		if i, known := r.numbers[name]; known {
			number, end, found = i, r.pos, true
		}
	}
	if r.pos = start; len(r.bindings) > 0 && len([]rune(r.peekIdentifier())) > end-start || !found {
		if r.variable(func(*binding) { x = r.word() }) {
			return x, true
		}
	}
	if r.pos = end; found {
		x = r.generator(number)
	}
	return x, found
}

func (r *wordReader[T]) seesKeywordOfWords() bool {
	return r.sees(func() bool { return r.take("Comm(", "One(", "Id(", "Identity(") })
}

// namePart reads one letter or digit of a generator's name, or a whole subscript: x_{12}, x_12 and x12 are one name.
func (p *parser) namePart() string {
	if !p.take("_") {
		p.pos++
		return string(p.chars[p.pos-1])
	}
	if p.take("{") {
		subscript := p.run(func(c rune) bool { return isLetter(c) || isDigit(c) })
		p.take("}")
		return subscript
	}
	return p.run(isDigit)
}

// generatorName reads a name where one is declared.
func (p *parser) generatorName() string {
	var name strings.Builder
	if text, ok := p.quoted(); ok {
		return strings.ReplaceAll(text, "_", "")
	}
	for p.skip(); isLetter(p.at(0)) || name.Len() > 0 && (isDigit(p.at(0)) || p.at(0) == '_' || p.at(0) == '\''); {
		name.WriteString(p.namePart())
	}
	return name.String()
}

// numberedNames returns the names from first to last, for x1, ..., x5.
func numberedNames(first, last string) []string {
	stem := strings.TrimRight(first, "0123456789")
	from, _ := strconv.Atoi(first[len(stem):])
	to, err := strconv.Atoi(strings.TrimPrefix(last, stem))
	var names []string
	for i := from + 1; err == nil && i <= to && len(names) <= 1000; i++ {
		names = append(names, stem+strconv.Itoa(i))
	}
	return names
}
