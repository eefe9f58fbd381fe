package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// Limits on the text.
const (
	MaxLength = 1_000_000
	maxDepth  = 200
	maxDigits = 18
	// maxSuggestedLength is the longest text for which others are suggested.
	maxSuggestedLength = 1000
	// maxExpansion bounds the characters read through variables, each of which may use others many times over.
	maxExpansion = 4 * MaxLength
)

// parser reads chars[pos:end] of a source. It has no tokens, since where a name ends depends on what is being
// read: C2xC2 is three things and x2 in a presentation is one.
type parser struct {
	*source
	env      Environment
	pos, end int
	depth    int
	notes    []api.Note

	bindings []binding
	expanded int
	// wrapped is set inside a program's brackets, where a line break does not separate generators.
	wrapped bool
}

// span is the stretch chars[from:to].
type span struct{ from, to int }

const endOfText = rune(-1)

// at returns the character k places on, spaces included.
func (p *parser) at(k int) rune {
	if p.pos+k >= p.end {
		return endOfText
	}
	return p.chars[p.pos+k]
}

// skip passes spaces and line breaks, and returns the position.
func (p *parser) skip() int {
	for p.at(0) == ' ' || p.at(0) == '\n' {
		p.pos++
	}
	return p.pos
}

// peek returns the next character that is not a space, and does not move.
func (p *parser) peek() rune {
	k := 0
	for p.at(k) == ' ' || p.at(k) == '\n' {
		k++
	}
	return p.at(k)
}

// breaksLine reports whether a line break comes before the next character.
func (p *parser) breaksLine() bool {
	k := 0
	for p.at(k) == ' ' {
		k++
	}
	return p.at(k) == '\n'
}

// try runs a reader, and goes back if it returns false.
func (p *parser) try(read func() bool) bool {
	start := p.pos
	if read() {
		return true
	}
	p.pos = start
	return false
}

// sees reports whether a reader would succeed, and does not move.
func (p *parser) sees(read func() bool) bool {
	start := p.pos
	found := read()
	p.pos = start
	return found
}

// take passes the first of the texts that comes next, with no space before it.
func (p *parser) take(texts ...string) bool {
	for _, text := range texts {
		if hasPrefix(p.chars[p.pos:p.end], text) {
			p.pos += len([]rune(text))
			return true
		}
	}
	return false
}

// accept passes the first of the texts that comes next.
func (p *parser) accept(texts ...string) bool {
	return p.try(func() bool { p.skip(); return p.take(texts...) })
}

// keyword passes one of the words, in any case, if it comes next and whole.
func (p *parser) keyword(words ...string) bool {
	return p.try(func() bool { p.skip(); return slices.Contains(words, strings.ToLower(p.shortRun(unicode.IsLetter))) })
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected(text)
	}
}

// run reads the characters that pass a test.
func (p *parser) run(test func(rune) bool) string {
	start := p.pos
	for p.pos < p.end && test(p.chars[p.pos]) {
		p.pos++
	}
	return string(p.chars[start:p.pos])
}

// shortRun is run for a name. It stops past the longest, since it is tried at each letter of a word like ababab.
func (p *parser) shortRun(test func(rune) bool) string {
	end := p.pos + maxNameLength
	return p.run(func(c rune) bool { return p.pos <= end && test(c) })
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

// identifier reads a variable's name, which may be empty.
func (p *parser) identifier() string {
	if p.skip(); !unicode.IsLetter(p.at(0)) {
		return ""
	}
	return p.shortRun(func(c rune) bool { return unicode.IsLetter(c) || isDigit(c) || c == '_' })
}

// number reads digits.
func (p *parser) number() int {
	start := p.skip()
	digits := p.run(isDigit)
	if digits == "" {
		p.unexpected("a number")
	}
	if len(strings.TrimLeft(digits, "0")) > maxDigits {
		p.fail(api.Limit, start, "a number here may have at most %d digits", maxDigits)
	}
	n, _ := strconv.Atoi(digits)
	return n
}

// quoted reads a string in single or double quotes, if one comes next.
func (p *parser) quoted() (text string, ok bool) {
	quote := p.peek()
	if quote != '"' && quote != '\'' {
		return "", false
	}
	open := p.skip()
	var chars []rune
	for p.pos++; p.at(0) != quote; p.pos++ {
		if p.at(0) == '\\' {
			p.pos++
		}
		if p.at(0) == endOfText {
			p.fail(api.Syntax, p.end, "missing %c after %s", quote, p.excerpt(open, p.end))
		}
		chars = append(chars, p.at(0))
	}
	p.pos++
	return string(chars), true
}

const openers, closers = "([{<", ")]}>"

// bracketed reads an opening bracket, then the inside, then the matching bracket.
func (p *parser) bracketed(inside func()) {
	open := p.skip()
	kind := strings.IndexRune(openers, p.at(0))
	if kind < 0 {
		p.unexpected("(")
	}
	p.pos++
	p.nested(inside)
	closer := closers[kind : kind+1]
	if p.accept(closer) {
		return
	}
	if p.peek() != endOfText {
		p.unexpected(closer)
	}
	p.failWith(api.Syntax, p.end, []string{strings.TrimSpace(string(p.original)) + closer},
		"missing %s after %s", closer, p.excerpt(open, p.end))
}

// closes reports whether a closing bracket or the end comes next.
func (p *parser) closes() bool {
	return p.peek() == endOfText || strings.ContainsRune(closers, p.peek())
}

// list reads items that commas separate, up to a closing bracket.
func (p *parser) list(item func()) {
	for !p.closes() {
		if item(); !p.accept(",") {
			return
		}
	}
}

// nested runs a reader one level deeper.
func (p *parser) nested(read func()) {
	if p.depth++; p.depth > maxDepth {
		p.fail(api.Limit, p.pos, "brackets and operators may nest at most %d deep", maxDepth)
	}
	read()
	p.depth--
}

// excerpt returns a stretch of the text, shortened for a message.
func (p *parser) excerpt(from, to int) string {
	return shorten(strings.Join(strings.Fields(string(p.original[p.origin[from]:p.origin[to]])), " "))
}

func shorten(text string) string {
	if chars := []rune(text); len(chars) > 40 {
		return string(chars[:20]) + "…" + string(chars[len(chars)-15:])
	}
	return text
}

func (p *parser) unexpected(wanted string) {
	if p.skip(); p.at(0) == endOfText {
		p.fail(api.Syntax, p.pos, "expected %s, but the text ends", wanted)
	}
	p.fail(api.Syntax, p.pos, "expected %s, but found %q", wanted, string(p.at(0)))
}

func (p *parser) fail(code api.Code, at int, format string, args ...any) {
	p.failWith(code, at, nil, format, args...)
}

// failWith fails, and suggests other texts.
func (p *parser) failWith(code api.Code, at int, suggestions []string, format string, args ...any) {
	failure := work.Errorf(code, format, args...)
	failure.Position = new(int(p.origin[at]))
	if len(p.original) <= maxSuggestedLength {
		failure.Suggestions = suggestions
	}
	panic(failure)
}

// replace returns the text with chars[from:to] replaced, to suggest it, or "" if the text is too long for that.
func (p *parser) replace(from, to int, text string) string {
	if len(p.original) > maxSuggestedLength {
		return ""
	}
	return p.source.replace(from, to, text)
}

// locate runs a computation, and gives a position to a failure that is about the text and has none.
func (p *parser) locate(at int, compute func()) {
	failure := work.Run(compute)
	if failure == nil {
		return
	}
	if failure.Position == nil && slices.Contains([]api.Code{api.Syntax, api.Invalid, api.UnknownGroup}, failure.Code) {
		failure.Position = new(int(p.origin[at]))
	}
	panic(failure)
}

// note records a convention, once. Other is the text under the other convention, or empty.
func (p *parser) note(other, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if len(p.notes) < 8 && !slices.ContainsFunc(p.notes, func(n api.Note) bool { return n.Text == text }) {
		p.notes = append(p.notes, api.Note{Text: text, Other: other})
	}
}
