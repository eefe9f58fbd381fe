package character

import (
	"strconv"
	"strings"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

const (
	// maxFormulaOrder keeps the number of a row exact in JSON.
	maxFormulaOrder = 1e15
	// maxDivisionScan is the largest order whose elements are all visited, to list the divisions.
	maxDivisionScan = 1 << 20
)

// Formula is the character table of an abelian group with invariant factors n₁ | n₂ | ... Elements and characters
// both have coordinates modulo those, and χ(a) takes b to exp(2πi·Σ aⱼbⱼ/nⱼ). Either is given by its number in the
// lexicographic order of coordinates.
type Formula struct {
	Factors         []int
	Order, Exponent int

	// Found when first asked for.
	divisions  []int
	divisionOf []int32
}

// NewFormula returns the table of an abelian group.
func NewFormula(a abelian.Type) *Formula {
	if order := a.Order(); !order.IsInt64() || order.Int64() > maxFormulaOrder {
		work.Limit("character tables of abelian groups are limited to order 10^15")
	}
	f := &Formula{Order: int(a.Order().Int64()), Exponent: int(a.Exponent().Int64())}
	for _, factor := range a.InvariantFactors() {
		for range factor.Copies {
			f.Factors = append(f.Factors, int(factor.Order.Int64()))
		}
	}
	return f
}

// each visits the coordinates of two numbers, the last first.
func (f *Formula) each(a, b int, visit func(n, x, y int)) {
	for j := len(f.Factors) - 1; j >= 0; j-- {
		n := f.Factors[j]
		visit(n, a%n, b%n)
		a, b = a/n, b/n
	}
}

// Kernel returns the type of the kernel of χ(a). It is dual to B = A/⟨a⟩, and for a prime power q the order of B/qB is
// that of A/qA over the order of a there. Its growth from q to pq counts the cyclic factors whose p-part exceeds q.
func (f *Formula) Kernel(a int) abelian.Type {
	var parts []abelian.Type
	for _, factor := range arith.Factor(f.Exponent) {
		p := factor.Prime
		length := func(e int) int {
			whole, order := 0, 0
			f.each(a, 0, func(n, x, _ int) {
				part := min(arith.Valuation(n, p), e)
				if whole += part; x != 0 {
					order = max(order, part-arith.Valuation(x, p))
				}
			})
			return whole - order
		}
		for e := 1; e <= factor.Exponent; e++ {
			parts = append(parts, abelian.FromCyclic(arith.Pow(p, e), 2*length(e)-length(e-1)-length(e+1)))
		}
	}
	return abelian.Product(parts...)
}

// Combine returns ka + b.
func (f *Formula) Combine(k, a, b int) int {
	sum, place := 0, 1
	f.each(a, b, func(n, x, y int) {
		sum += (arith.MulMod(k%n, x, n) + y) % n * place
		place *= n
	})
	return sum
}

// Pairing returns the k for which χ(a) takes b to the k-th power of the root of unity of the exponent.
func (f *Formula) Pairing(a, b int) int {
	k := 0
	f.each(a, b, func(n, x, y int) { k = (k + arith.MulMod(x, y, n)*(f.Exponent/n)) % f.Exponent })
	return k
}

// OrderOf returns the order of an element or a character.
func (f *Formula) OrderOf(a int) int {
	order := 1
	f.each(a, 0, func(n, x, _ int) { order = arith.LCM(order, n/arith.GCD(n, x)) })
	return order
}

// Indicator returns the Frobenius–Schur indicator of a character.
func (f *Formula) Indicator(a int) int {
	if f.OrderOf(a) <= 2 {
		return 1
	}
	return 0
}

// Coordinates writes an element: (0,3).
func (f *Formula) Coordinates(a int) string {
	text := ""
	f.each(a, 0, func(_, x, _ int) { text = "," + strconv.Itoa(x) + text })
	return "(" + strings.TrimPrefix(text, ",") + ")"
}

// Label returns the label of a character: χ(0,3). That of its orbit's sum has Σ in front.
func (f *Formula) Label(a int) string { return "χ" + f.Coordinates(a) }

// Find returns the character with a label, of which only the coordinates are needed.
func (f *Formula) Find(name string) (int, bool) {
	coordinates, a := strings.Split(strings.Trim(name, "Σχ() "), ","), 0
	if len(coordinates) != len(f.Factors) {
		return 0, false
	}
	for j, n := range f.Factors {
		x, err := strconv.Atoi(strings.TrimSpace(coordinates[j]))
		if err != nil || x < 0 || x >= n {
			return 0, false
		}
		a = a*n + x
	}
	return a, true
}

// Divisions returns the first generator of each cyclic subgroup, and for each element the place of its own.
// These serve the Galois orbits of characters too.
func (f *Formula) Divisions() (first []int, of []int32) {
	if f.Order > maxDivisionScan {
		work.Limit("rational character tables of abelian groups are limited to order %d", maxDivisionScan)
	}
	if f.divisions == nil {
		f.divisions, f.divisionOf = []int{0}, make([]int32, f.Order)
		for a := 1; a < f.Order; a++ {
			if f.divisionOf[a] != 0 {
				continue
			}
			for u, order := 1, f.OrderOf(a); u < order; u++ {
				if arith.GCD(u, order) == 1 {
					f.divisionOf[f.Combine(u, a, 0)] = int32(len(f.divisions))
				}
			}
			f.divisions = append(f.divisions, a)
		}
	}
	return f.divisions, f.divisionOf
}

// OrbitSum returns the value at b of the sum of the Galois orbit of χ(a). It is Ramanujan's sum μ(d)φ(m)/φ(d), where
// m is the order of the character and d that of its value.
func (f *Formula) OrbitSum(a, b int) int {
	sum := arith.Totient(f.OrderOf(a))
	for _, factor := range arith.Factor(f.Exponent / arith.GCD(f.Exponent, f.Pairing(a, b))) {
		if factor.Exponent > 1 {
			return 0
		}
		sum /= 1 - factor.Prime
	}
	return sum
}
