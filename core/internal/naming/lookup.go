package naming

import (
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/library"
)

// Lookup returns the catalogue's groups of an order that have a name, given in LMFDB's style. The order of direct
// factors and redundant brackets do not matter, and neither do other names for the parts, such as D3 for S3.
func (n *Namer) Lookup(order int, text string) []library.Label {
	if !library.Covers(order) {
		return nil
	}
	if labels := n.withKey(order, key(text)); labels != nil {
		return labels
	}
	if usual := key(n.withStoredParts(text)); usual != key(text) {
		return n.withKey(order, usual)
	}
	return nil
}

func (n *Namer) withKey(order int, wanted string) (labels []library.Label) {
	matches := map[string]bool{}
	for number := 1; number <= n.library.Count(order); number++ {
		label := library.Label{Order: order, Number: number}
		text := n.Stored(label)
		match, known := matches[text]
		if !known {
			match = key(text) == wanted
			matches[text] = match
		}
		if match {
			labels = append(labels, label)
		}
	}
	return labels
}

// key returns a text with every operand in brackets, and direct factors sorted.
func key(text string) string {
	factors := directFactors(text)
	for i, factor := range factors {
		if operator, operands := split(factor); operator == atom || operator == power {
			factors[i] = strings.Join(operands, signs[power])
		} else {
			factors[i] = infix(key(operands[0]), operator, key(operands[1]))
		}
	}
	slices.Sort(factors)
	return strings.Join(factors, signs[Direct])
}

func infix(left string, operator Operator, right string) string {
	return "(" + left + ")" + signs[operator] + "(" + right + ")"
}

// maxCopies is the largest exponent that is multiplied out. No larger power is in the catalogue.
const maxCopies = 10

// directFactors returns the factors that a text shows, with repeats.
func directFactors(text string) []string {
	operator, operands := split(text)
	if operator == Direct {
		return append(directFactors(operands[0]), directFactors(operands[1])...)
	}
	if operator == power {
		if copies, err := strconv.Atoi(operands[1]); err == nil && copies <= maxCopies {
			if factors := directFactors(operands[0]); len(factors) <= maxCopies {
				return slices.Repeat(factors, copies)
			}
		}
	}
	return []string{text}
}

// withStoredParts replaces each part that determines a group by that group's stored name, unless another group
// shares that name.
func (n *Namer) withStoredParts(text string) string {
	var open, closed []string
	for _, factor := range directFactors(text) {
		switch operator, operands := split(factor); {
		case !IsOpen(factor):
			closed = append(closed, "("+factor+")")
		case operator == Split || operator == Nonsplit:
			open = append(open, infix(n.withStoredParts(operands[0]), operator, n.withStoredParts(operands[1])))
		default:
			open = append(open, factor)
		}
	}
	if closed == nil {
		return strings.Join(open, signs[Direct])
	}
	product := strings.Join(closed, signs[Direct])
	name := n.Of(n.define(product))
	if !IsOpen(name.Text) || len(n.withKey(int(name.order.Int64()), key(name.Text))) == 1 {
		product = name.Text
	}
	if product != "C1" || open == nil {
		open = append(open, product)
	}
	return strings.Join(open, signs[Direct])
}

// Operands returns N and H for a text N:H or N.H, and the operator. For any other text it returns Direct.
func Operands(text string) (n string, operator Operator, h string) {
	if operator, operands := split(text); operator == Split || operator == Nonsplit {
		return operands[0], operator, operands[1]
	}
	return "", Direct, ""
}

// Extensions returns the outermost parts of a text that have the form N:H or N.H.
func Extensions(text string) (parts []string) {
	operator, operands := split(text)
	switch operator {
	case atom:
		return nil
	case Split, Nonsplit:
		return []string{strings.Join(operands, signs[operator])}
	}
	for _, part := range slices.Concat(Extensions(operands[0]), Extensions(operands[1])) {
		if !slices.Contains(parts, part) {
			parts = append(parts, part)
		}
	}
	return parts
}
