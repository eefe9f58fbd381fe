// Package naming gives groups names in LMFDB's style, such as C2^2:S4. docs/names.md has the rules.
package naming

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/sorting"
)

// Operator is a way to make a name from others, from the loosest to the tightest.
type Operator int

// The operators. An atom has none.
const (
	Direct Operator = iota
	Nonsplit
	Split
	Wreath
	power
	atom
)

var signs = [...]string{Direct: "*", Nonsplit: ".", Split: ":", Wreath: " wr ", power: "^"}

// What LMFDB adds to the scores of a name's parts.
var operatorScores = [...]int{Direct: 0, Nonsplit: 50, Split: 40, Wreath: 20}

const bracketScore = 10

// Name is a name with what its score and its use in longer names depend on. A Name never changes.
type Name struct {
	Text string
	// Score is lower for a name that is simpler to read.
	Score int

	operator Operator // the loosest one outside brackets
	order    *big.Int
	// The name is that of the direct product of an abelian group and the factors. Both are unset in a name that is
	// not abelian, not a direct product and not a power.
	abelian abelian.Type
	factors []*Name
}

// Compare puts the better of two names first.
func Compare(a, b *Name) int { return cmp.Or(a.Score-b.Score, strings.Compare(a.Text, b.Text)) }

// Best returns the best of the names that are not nil, or nil.
func Best(names ...*Name) (best *Name) {
	for _, name := range names {
		if best == nil || name != nil && Compare(name, best) < 0 {
			best = name
		}
	}
	return best
}

// IsOpen reports whether a name leaves something unstated, so that several groups may have it.
func IsOpen(text string) bool {
	operator, operands := split(text)
	if operator == atom {
		return strings.HasPrefix(operands[0], factorsWord) || strings.HasPrefix(operands[0], orderWord)
	}
	return operator == Split || operator == Nonsplit || slices.ContainsFunc(operands, IsOpen)
}

func newAtom(text string, score int, order *big.Int) *Name {
	return &Name{Text: text, Score: score, operator: atom, order: order}
}

// Abelian returns the name of an abelian group, by its invariant factors.
func Abelian(t abelian.Type) *Name {
	name := &Name{Text: t.Name(), operator: atom, order: t.Order(), abelian: t}
	factors := t.InvariantFactors()
	name.Score = familyScores["C"] * max(1, len(factors))
	for _, factor := range factors {
		if factor.Copies > 1 {
			name.operator, name.Score = power, name.Score+powerScore(factor.Copies)
		}
	}
	if len(factors) > 1 {
		name.operator = Direct
	}
	return name
}

func powerScore(copies int) int { return 2*copies + 1 }

// Product returns the name of a direct product. It merges the abelian factors, writes equal factors as a power, and
// puts the smaller terms first.
func Product(parts ...*Name) *Name {
	product := &Name{operator: Direct, order: big.NewInt(1)}
	for _, part := range parts {
		product.order.Mul(product.order, part.order)
		product.abelian = abelian.Product(product.abelian, part.abelian)
		product.factors = append(product.factors, part.factors...)
		if part.abelian == nil && part.factors == nil && part.order.BitLen() > 1 {
			product.factors = append(product.factors, part)
		}
	}
	switch {
	case len(product.factors) == 0:
		return Abelian(product.abelian)
	case len(product.factors) == 1 && len(product.abelian) == 0:
		return product.factors[0]
	}
	sorting.Sort(product.factors, byOrder)
	var terms []*Name
	if len(product.abelian) > 0 {
		terms = append(terms, Abelian(product.abelian))
	}
	for rest := product.factors; len(rest) > 0; {
		copies := 1
		for copies < len(rest) && rest[copies].Text == rest[0].Text && !IsOpen(rest[0].Text) {
			copies++
		}
		terms, rest = append(terms, rest[0].raised(copies)), rest[copies:]
	}
	sorting.Sort(terms, byOrder)
	texts := make([]string, len(terms))
	for i, term := range terms {
		texts[i], product.Score = term.Text, product.Score+term.Score
	}
	if product.Text = strings.Join(texts, signs[Direct]); len(terms) == 1 {
		product.operator = power
	}
	return product
}

func byOrder(a, b *Name) int { return cmp.Or(a.order.Cmp(b.order), Compare(a, b)) }

func (n *Name) raised(copies int) *Name {
	if copies == 1 {
		return n
	}
	text, score := n.operand(atom)
	return &Name{Text: text + signs[power] + strconv.Itoa(copies), Score: score + powerScore(copies),
		operator: power, order: raise(n.order, copies)}
}

func raise(n *big.Int, k int) *big.Int { return new(big.Int).Exp(n, big.NewInt(int64(k)), nil) }

// operand returns the name as it stands where no operator looser than the given one may show.
func (n *Name) operand(loosest Operator) (text string, score int) {
	if n.operator < loosest {
		return "(" + n.Text + ")", n.Score + bracketScore
	}
	return n.Text, n.Score
}

// Join returns N*H, N.H, N:H or N wr H. In the last, H acts on H.Degree() points.
func Join(n *Name, operator Operator, h *Name) *Name {
	if operator == Direct {
		return Product(n, h)
	}
	left, _ := n.operand(operator)
	right, _ := h.operand(operator + 1)
	order := n.order
	if operator == Wreath {
		order = raise(order, h.Degree())
	}
	return &Name{Text: left + signs[operator] + right, Score: JoinScore(n, operator, h),
		operator: operator, order: new(big.Int).Mul(order, h.order)}
}

// JoinScore returns the score of what Join gives for an operator other than Direct.
func JoinScore(n *Name, operator Operator, h *Name) int {
	score := LeastJoinScore(n, operator, h)
	if n.operator < operator {
		score += bracketScore
	}
	if h.operator <= operator {
		score += bracketScore
	}
	if n.Score > h.Score && n.order.Cmp(h.order) == 0 {
		score++
	}
	return score
}

// LeastJoinScore bounds JoinScore from below, for all names with the orders of n and h and at least their scores.
func LeastJoinScore(n *Name, operator Operator, h *Name) int {
	score := n.Score + operatorScores[operator] + h.Score
	if n.order.Cmp(h.order) > 0 {
		score += 2
	}
	return score
}

// Degree returns the number of points that a group acts on when its name follows wr. It is 0 for a name that never
// does so, because it would not say which action is meant.
func (n *Name) Degree() int {
	if n.factors == nil && len(n.abelian) > 0 && n.order.IsInt64() {
		return int(n.order.Int64())
	}
	if word, index := familyOf(n.Text); len(word) == 1 && strings.Contains("SADFQ", word) {
		return index
	}
	return 0
}
