package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/perm"
)

// cycleWord is a product of powers of cycles, which need not be disjoint.
type cycleWord []cycle

// cycle holds the names of its points.
type cycle struct {
	at       int
	points   []string
	exponent int
}

// seesCycle reports whether a cycle comes next, and not a group in brackets such as (2 x A5) or (V).
func (p *parser) seesCycle() bool {
	return p.sees(func() bool {
		if !p.accept("(") {
			return false
		}
		inside := p.run(func(c rune) bool { return !strings.ContainsRune("()", c) && p.pos < p.end })
		points := strings.FieldsFunc(inside, func(c rune) bool { return strings.ContainsRune(" \n,", c) })
		isNumber := func(point string) bool { return strings.Trim(strings.TrimPrefix(point, "-"), "0123456789") == "" }
		isName := func(point string) bool {
			chars := []rune(point)
			return isNumber(point) || len(chars) == 1 && (isLetter(chars[0]) || chars[0] == '∞') || chars[0] == '\'' || chars[0] == '"'
		}
		isProduct := len(points) > 2 && !strings.Contains(inside, ",") && points[1] == "x" && isNumber(points[0])
		if p.at(0) == '(' || isProduct || slices.ContainsFunc(points, func(point string) bool { return !isName(point) }) {
			// A slip inside (1,2,... is still a slip in a cycle.
			return len(points) > 1 && isNumber(points[0]) && isNumber(points[1]) && !strings.Contains(inside, ";")
		}
		return len(points) != 1 || isNumber(points[0])
	})
}

// cycleWord reads cycles side by side or joined by *.
func (p *parser) cycleWord() *cycleWord {
	var word cycleWord
	for more := true; more; {
		c := cycle{at: p.skip(), exponent: 1}
		if p.peek() != '(' {
			p.unexpected("a cycle")
		}
		p.bracketed(func() {
			for !p.closes() {
				c.points = append(c.points, p.point())
				if p.accept(",") && p.peek() == ')' && len(c.points) > 1 {
					p.unexpected("a point")
				}
			}
		})
		if p.try(func() bool { return p.take("^") && p.seesExponent() }) {
			c.exponent = p.signedIndex()
		}
		word = append(word, c)
		more = (p.wrapped || !p.breaksLine()) && p.try(func() bool { p.accept("*", "·"); return p.seesCycle() })
	}
	return &word
}

// signedIndex reads an exponent, such as 2, -1 or {-1}.
func (p *parser) signedIndex() (n int) {
	switch {
	case p.peek() == '{' || p.peek() == '(':
		p.bracketed(func() { n = p.signedIndex() })
		return n
	case p.accept("-"):
		return -p.number()
	}
	return p.number()
}

func (p *parser) point() string {
	if text, ok := p.quoted(); ok {
		return text
	}
	start := p.skip()
	if isLetter(p.at(0)) || p.at(0) == '∞' {
		p.pos++
	} else if p.take("-"); p.run(isDigit) == "" {
		p.unexpected("a point")
	}
	return string(p.chars[start:p.pos])
}

// spread reads (1234) as (1,2,3,4). Beside cycles with separators, a lone number may be a fixed point: it is one if
// it could be among their points.
func (p *parser) spread(words []cycleWord) {
	entries, separated, large := 0, false, false
	for _, c := range slices.Concat(words...) {
		entries += len(c.points)
		if len(c.points) > 1 {
			separated = true
			large = large || slices.ContainsFunc(c.points, func(point string) bool { return len(point) > 1 })
		}
	}
	for _, word := range words {
		for i, c := range word {
			if len(c.points) == 1 && len(c.points[0]) > 1 && isDigit(rune(c.points[0][0])) && !large {
				if value, err := strconv.Atoi(c.points[0]); !separated || err != nil || value > entries {
					word[i].points = strings.Split(c.points[0], "")
					p.note("", "In a cycle with no commas or spaces, each digit is a point.")
				}
			}
			for k, point := range word[i].points {
				if len(point) > 1 && point[0] == '0' {
					word[i].points[k] = cmp.Or(strings.TrimLeft(point, "0"), "0")
				}
			}
		}
	}
}

// comparePoints puts numbers first, by size, and then other names.
func comparePoints(a, b string) int {
	rank := func(point string) int {
		if strings.Trim(point, "0123456789") == "" {
			return len(point)
		}
		return MaxLength
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), strings.Compare(a, b))
}

// multiply returns the product of the cycles, from left to right, given the number of each point.
func (p *parser) multiply(word cycleWord, degree int, number func(point string, at int) int) perm.Perm {
	// Working from the right, each cycle changes only its own points' images.
	product := perm.Identity(degree)
	for _, c := range slices.Backward(word) {
		points, images := make([]int, len(c.points)), make([]int32, len(c.points))
		for i, point := range c.points {
			points[i] = number(point, c.at)
			images[i] = product[points[i]]
		}
		for i, point := range points {
			product[point] = images[(i+c.exponent%len(points)+len(points))%len(points)]
		}
	}
	return product
}

// checkCycles refuses a cycle that repeats a point, and reports whether two cycles share one.
func (p *parser) checkCycles(word cycleWord) (overlap bool) {
	lastCycle := map[string]int{}
	for i, c := range word {
		for _, point := range c.points {
			if lastCycle[point] == i+1 {
				p.fail(api.Invalid, c.at, "this cycle has the point %s twice", shorten(point))
			}
			overlap = overlap || lastCycle[point] > 0
			lastCycle[point] = i + 1
		}
	}
	return overlap
}
