package homology

import (
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
)

// relations spans a submodule of (Z/q)^k for a prime power q. Row i is nil, or starts with a power of p in column i.
type relations struct {
	prime, modulus int
	rows           [][]int
}

func newRelations(k int, modulus arith.PrimePower) *relations {
	return &relations{modulus.Prime, arith.Pow(modulus.Prime, modulus.Exponent), make([][]int, k)}
}

// add enlarges the span by a row of any integers, which it overwrites.
func (r *relations) add(row []int) {
	for i := range row {
		if row[i] == 0 {
			continue
		}
		if row[i] %= r.modulus; row[i] == 0 {
			continue
		}
		if r.rows[i] == nil || row[i]%r.rows[i][i] != 0 {
			pivot := r.rows[i]
			if r.rows[i] = r.normalized(row, i); pivot == nil {
				return
			}
			copy(row, pivot)
		}
		// Entries stay below k·q², and are reduced when their column is reached.
		multiple := row[i] / r.rows[i][i]
		for j, entry := range r.rows[i][i:] {
			row[i+j] -= multiple * entry
		}
	}
}

// normalized returns the multiple of a row by a unit that makes its entry in a column a power of p.
func (r *relations) normalized(row []int, column int) []int {
	unit := arith.InvMod(row[column]/arith.GCD(row[column], r.modulus), r.modulus)
	scaled := make([]int, len(row))
	for j, entry := range row {
		scaled[j] = arith.Mod(entry, r.modulus) * unit % r.modulus
	}
	return scaled
}

// torsion returns the cyclic factors of the quotient that are smaller than Z/q, by the Smith normal form. Over Z/q
// an entry of least valuation divides all the others, so it clears its row and its column at once.
func (r *relations) torsion() abelian.Type {
	var factors []abelian.Type
	for {
		least, at, column := r.modulus, -1, -1
		for i, row := range r.rows {
			for j, entry := range row {
				if divisor := arith.GCD(entry, r.modulus); divisor < least {
					least, at, column = divisor, i, j
				}
			}
		}
		if at < 0 {
			return abelian.Product(factors...)
		}
		pivot := r.normalized(r.rows[at], column)
		r.rows[at], factors = nil, append(factors, abelian.FromCyclic(least, 1))
		for _, row := range r.rows {
			if row != nil {
				multiple := row[column] / least
				for j, entry := range pivot {
					row[j] = arith.Mod(row[j]-multiple*entry, r.modulus)
				}
			}
		}
	}
}
