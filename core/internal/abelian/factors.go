package abelian

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/internal/sorting"
)

// PrimePowers returns the indecomposable factors, ascending.
func (t Type) PrimePowers() []Factor {
	var factors []Factor
	for _, a := range t {
		for _, b := range a.Blocks {
			factors = append(factors, Factor{a.power(b.Exponent), b.Copies})
		}
	}
	sorting.Sort(factors, func(a, b Factor) int { return a.Order.Cmp(b.Order) })
	return factors
}

// InvariantFactors returns the cyclic factors of which each order divides the next.
func (t Type) InvariantFactors() []Factor {
	// Counted from the largest factor, a new order begins wherever a block of some prime ends.
	var ends []int
	for _, a := range t {
		end := 0
		for _, b := range slices.Backward(a.Blocks) {
			end += b.Copies
			ends = append(ends, end)
		}
	}
	slices.Sort(ends)
	var factors []Factor
	start := 0
	for _, end := range slices.Compact(ends) {
		order := big.NewInt(1)
		for _, a := range t {
			order.Mul(order, a.power(a.exponentAt(start)))
		}
		factors, start = append(factors, Factor{order, end - start}), end
	}
	slices.Reverse(factors)
	return factors
}

// exponentAt returns the exponent of p in the i-th largest cyclic factor, counting from 0.
func (a Primary) exponentAt(i int) int {
	for _, b := range slices.Backward(a.Blocks) {
		if i -= b.Copies; i < 0 {
			return b.Exponent
		}
	}
	return 0
}

// Name returns the name in LMFDB's style: C2^2*C12, or C1.
func (t Type) Name() string { return write(t.InvariantFactors(), "C", "^", "*") }

// PrimaryName is Name for the factors of prime-power order: C2^2*C3*C4.
func (t Type) PrimaryName() string { return write(t.PrimePowers(), "C", "^", "*") }

// Spec returns text that opens the group: ab/2_2.12. Where the exponent does not fit an int, it lists prime powers.
func (t Type) Spec() string {
	if !t.Exponent().IsInt64() {
		return "ab/" + write(t.PrimePowers(), "", "_", ".")
	}
	return "ab/" + write(t.InvariantFactors(), "", "_", ".")
}

func write(factors []Factor, prefix, power, times string) string {
	if len(factors) == 0 {
		return prefix + "1"
	}
	terms := make([]string, len(factors))
	for i, f := range factors {
		terms[i] = prefix + f.Order.String()
		if f.Copies > 1 {
			terms[i] += power + strconv.Itoa(f.Copies)
		}
	}
	return strings.Join(terms, times)
}
