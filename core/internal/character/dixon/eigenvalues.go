package dixon

import (
	"groupscope/core/internal/cyclo"
	"groupscope/core/internal/modp"
)

// Eigenvalues returns the eigenvalues of a class of order n in the representation with the given character, as n-th
// roots of unity with their multiplicities. It returns nil if no representation of the cyclic group has these values.
func (t *Table) Eigenvalues(character []uint32, class int) []cyclo.Term {
	f, n, degree := t.Field, t.Orders[class], int(character[0])
	roots, traces := f.Roots(n), make([]uint32, n)
	for j := range traces {
		traces[j] = character[t.Power(class, j)]
	}
	t.Group.Meter().Step(4 * n * min(n, degree))
	if degree < n {
		return rootsFromTraces(f, roots, traces[:degree+1])
	}
	var terms []cyclo.Term
	share, total := f.Inv(uint32(n)), 0
	for exponent := range n {
		var sum uint32
		for j, trace := range traces {
			sum = f.Add(sum, f.Mul(trace, roots[(n-exponent)*j%n]))
		}
		if multiplicity := int(f.Mul(sum, share)); multiplicity > 0 {
			total, terms = total+multiplicity, append(terms, cyclo.Term{Exponent: exponent, Coefficient: multiplicity})
		}
	}
	if total != degree {
		return nil
	}
	return terms
}

// rootsFromTraces is the quicker way for a small degree. Newton's identities give the characteristic polynomial
// from the traces of the first powers.
func rootsFromTraces(f modp.Field, roots, traces []uint32) []cyclo.Term {
	degree := len(traces) - 1
	polynomial := make(modp.Polynomial, degree+1)
	polynomial[degree] = 1
	for i := 1; i <= degree; i++ {
		var sum uint32
		for j := 1; j <= i; j++ {
			sum = f.Sub(sum, f.Mul(traces[j], polynomial[degree-i+j]))
		}
		polynomial[degree-i] = f.Mul(sum, f.Inv(uint32(i)))
	}
	var terms []cyclo.Term
	for exponent, root := range roots {
		before := len(polynomial)
		for divides := true; divides; {
			polynomial, divides = f.Deflate(polynomial, root)
		}
		if len(polynomial) < before {
			terms = append(terms, cyclo.Term{Exponent: exponent, Coefficient: before - len(polynomial)})
		}
		if len(polynomial) == 1 {
			return terms
		}
	}
	return nil
}
