package notation

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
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

// images returns a list of numbers that is a permutation of 1 to n, or of 0 to n-1, and otherwise nil.
func (d *datum) images() []int {
	var images []int
	for _, item := range d.items {
		if item.scalar == nil || item.scalar.operator != 0 || !item.scalar.value.IsInt64() {
			return nil
		}
		images = append(images, int(item.scalar.value.Int64()))
	}
	sorted := slices.Sorted(slices.Values(images))
	for i, image := range sorted {
		if sorted[0] > 1 || image != sorted[0]+i {
			return nil
		}
	}
	return images
}

// asCycles returns the permutation that a value stands for.
func (p *parser) asCycles(d *datum) cycleWord {
	if d.cycles != nil {
		return *d.cycles
	}
	var word cycleWord
	if d.isList && d.height() != 1 || len(d.items) == 0 && d.isList {
		for _, item := range d.items {
			if item.cycles != nil {
				word = append(word, *item.cycles...) // Sage's [(1,2),(3,4)]
				continue
			}
			c := cycle{at: item.at, exponent: 1} // Mathematica's and SymPy's {{1,2},{3,4}}
			for _, point := range item.items {
				if point.scalar == nil || point.scalar.operator != 0 {
					p.fail(api.Syntax, point.at, "expected a point")
				}
				c.points = append(c.points, point.scalar.value.String())
			}
			word = append(word, c)
		}
		return word
	}
	images := d.images()
	if images == nil {
		p.fail(api.Invalid, d.at, "this is not a permutation: a list of images has each of 1 to n once")
	}
	first := slices.Min(images)
	for _, points := range perm.FromImages(len(images), func(i int) int { return images[i] - first }).Cycles() {
		c := cycle{at: d.at, exponent: 1}
		for _, point := range points {
			c.points = append(c.points, strconv.Itoa(int(point)+first))
		}
		word = append(word, c)
	}
	return word
}

// permutations returns the group that a list of permutations generates.
func (p *parser) permutations(list *generatorList) *node {
	items := list.items
	if len(items) > 0 && items[0].kind == anyKind && items[0].isList && items[0].height() != 1 &&
		(len(items) == 1 || len(items) == 2 && items[1].cycles != nil) {
		items = slices.Concat(items[0].items, items[1:])
	}
	words := make([]cycleWord, len(items))
	for i, item := range items {
		words[i] = p.asCycles(item)
	}
	p.spread(words)
	numbers := map[string]int{}
	family.Reserve(list.size, 1)
	for i := range list.size {
		numbers[strconv.Itoa(i+1)] = 0
	}
	for _, word := range words {
		if p.checkCycles(word) {
			p.note("", "Cycles that share a point are multiplied from left to right, as in GAP: (1,2)(2,3) is (1,3,2).")
		}
		for _, c := range word {
			for _, point := range c.points {
				if numbers[point] = 0; list.size > 0 && len(numbers) > list.size {
					p.fail(api.Invalid, c.at, "the point %s is not among 1 to %d", shorten(point), list.size)
				}
			}
		}
	}
	points := slices.SortedFunc(maps.Keys(numbers), comparePoints)
	for i, point := range points {
		numbers[point] = i
	}
	degree := max(len(points), 1)
	family.Reserve(degree, len(words))
	names := p.generatorNames(items)
	d := p.permutationGroup(nil, "Elements are permutations in cycles, multiplied from left to right.", func() *family.Action {
		action := &family.Action{Degree: degree, Names: names, Format: func(x perm.Perm) string {
			return family.Cycles(x, func(i int) string { return points[i] })
		}}
		for _, word := range words {
			action.Generators = append(action.Generators, p.multiply(word, degree, func(point string, _ int) int { return numbers[point] }))
		}
		return action
	})
	d.natural, d.literal = d.action, cyclesLiteral(d, numbers)
	return newLeaf(d, "the group generated by %s of %s", count(len(words), "permutation", "permutations"), count(len(points), "point", "points"))
}

// generatorNames returns the names that the text gives to all the generators, or else letters.
func (p *parser) generatorNames(items []*datum) []string {
	names, seen := make([]string, len(items)), map[string]bool{"": true}
	for i, item := range items {
		if seen[item.name] {
			return family.Letters(len(items))
		}
		names[i], seen[item.name] = item.name, true
	}
	return names
}

// cyclesLiteral reads cycles as an element. Without numbers for the points, they are 1 to the degree.
func cyclesLiteral(d *Definition, numbers map[string]int) func(*parser) (group.Element, bool) {
	return func(p *parser) (group.Element, bool) {
		if !p.seesCycle() || numbers == nil && !p.sees(func() bool { return p.accept("(") && !isLetter(p.peek()) }) {
			return "", false
		}
		if p.sees(func() bool {
			_, known := numbers[string(p.chars[min(p.skip()+1, p.end-1)])]
			return p.accept("(") && isLetter(p.peek()) && !known
		}) {
			return "", false
		}
		at, degree := p.skip(), d.action().Degree
		word := *p.cycleWord()
		if degree < 10 || len(word) > 1 && degree < 12 {
			p.spread([]cycleWord{word})
		}
		p.checkCycles(word)
		word = slices.DeleteFunc(word, func(c cycle) bool { return len(c.points) == 1 && len(c.points[0]) == 1 })
		x := p.multiply(word, degree, func(point string, at int) int {
			number, known := numbers[point]
			if numbers == nil {
				value, err := strconv.Atoi(point)
				number, known = value-1, err == nil && 1 <= value && value <= degree
			}
			if !known {
				p.fail(api.Invalid, at, "the group does not act on a point %s", shorten(point))
			}
			return number
		})
		return p.inGroup(d, x, at), true
	}
}

// inGroup returns a permutation of the group's points as an element, and fails if it is none.
func (p *parser) inGroup(d *Definition, x perm.Perm, at int) group.Element {
	if g, _ := d.Group(); x == nil || !g.(*perm.Group).ContainsPerm(x) {
		p.fail(api.Invalid, at, "%s is not in the group", p.excerpt(at, p.pos))
	}
	return x.Element()
}
