package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// spell writes the expression in LMFDB's style. It is whole if every part has a name.
func (n *node) spell() (text string, whole bool) {
	text, _, whole = n.spellWithLevel()
	return text, whole
}

// spellWithLevel also returns the loosest operator outside brackets.
func (n *node) spellWithLevel() (text string, level operator, whole bool) {
	if factors := n.cyclicFactors(); factors != nil {
		text, level = spellAbelian(factors)
		return text, level, true
	}
	if n.operator == leaf {
		text = cmp.Or(n.spelling, n.definition.Name)
		if text == "" {
			return "G", leaf, false
		}
		return text, leaf, true
	}
	whole = n.action == nil
	parts := make([]string, len(n.parts))
	for i, part := range n.parts {
		text, level, named := part.spellWithLevel()
		if n.operator < leaf && (level < n.operator || level == n.operator && n.operator != direct && (i > 0 || level == power)) {
			text = "(" + text + ")"
		}
		parts[i], whole = text, whole && named
	}
	switch n.operator {
	case power:
		return parts[0] + "^" + strconv.Itoa(n.copies), power, whole
	case automorphisms:
		return "Aut(" + parts[0] + ")", leaf, whole
	case outer:
		return "Out(" + parts[0] + ")", leaf, whole
	}
	return strings.Join(parts, signs[n.operator]), n.operator, whole
}

// maxCopies bounds the cyclic factors of an abelian group.
const maxCopies = 1_000_000

// cyclicFactors returns the expression as a product of cyclic groups, or nil if it is not written as one.
func (n *node) cyclicFactors() []CyclicPower {
	if n.operator == leaf {
		return n.definition.Abelian
	}
	if n.operator != direct && n.operator != power {
		return nil
	}
	var factors []CyclicPower
	for _, part := range n.parts {
		more := part.cyclicFactors()
		if more == nil {
			return nil
		}
		factors = append(factors, more...)
	}
	if n.operator == power {
		if n.copies == 0 {
			return []CyclicPower{{1, 1}}
		}
		for i := range factors {
			factors[i].Copies = min(factors[i].Copies*min(n.copies, maxCopies+1), maxCopies+1)
		}
	}
	return factors
}

// spellAbelian writes cyclic factors in ascending order, with equal ones as a power.
func spellAbelian(factors []CyclicPower) (string, operator) {
	sorted := slices.SortedFunc(slices.Values(factors), func(a, b CyclicPower) int { return cmp.Compare(a.Order, b.Order) })
	var parts []string
	level, copies := leaf, 0
	for i, factor := range sorted {
		if copies += factor.Copies; i+1 < len(sorted) && sorted[i+1].Order == factor.Order {
			continue
		}
		if factor.Order > 1 && copies == 1 {
			parts = append(parts, fmt.Sprintf("C%d", factor.Order))
		} else if factor.Order > 1 && copies > 1 {
			parts, level = append(parts, fmt.Sprintf("C%d^%d", factor.Order, copies)), power
		}
		copies = 0
	}
	if len(parts) > 1 {
		level = direct
	}
	return cmp.Or(strings.Join(parts, "*"), "C1"), level
}

// describe completes "Read as".
func (n *node) describe() string {
	if n.operator == leaf {
		return n.description
	}
	if len(n.parts) > 6 {
		return fmt.Sprintf("the direct product of %d groups", len(n.parts))
	}
	parts := make([]string, len(n.parts))
	for i, part := range n.parts {
		if name, whole := part.spell(); whole {
			parts[i] = shorten(name)
		} else {
			parts[i] = part.describe()
		}
	}
	last := parts[len(parts)-1]
	switch n.operator {
	case direct:
		return "the direct product of " + strings.Join(parts[:len(parts)-1], ", ") + " and " + last
	case nonsplit:
		return "a non-split extension with normal subgroup " + parts[0] + " and quotient " + last
	case split:
		if n.action != nil {
			return "the semidirect product in which " + last + " acts on " + parts[0] + " as stated"
		}
		return "a semidirect product in which " + last + " acts on " + parts[0]
	case wreath:
		return "the wreath product of " + parts[0] + " by " + last
	case power:
		return fmt.Sprintf("the direct product of %s of %s", count(n.copies, "copy", "copies"), last)
	case automorphisms:
		return "the automorphism group of " + last
	}
	return "the outer automorphism group of " + last
}
