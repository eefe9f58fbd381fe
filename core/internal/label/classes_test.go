package label

import (
	"testing"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
)

// powers is a class of elements of some order, of which the k-th powers are in the same class when fuses(k).
type powers struct {
	group.Classes
	order int
	fuses func(k int) bool
}

func (c powers) ElementOrder(int) int { return c.order }

func (c powers) Power(class, k int) int {
	if c.fuses(k % c.order) {
		return class
	}
	return class + 1
}

// Every group of units with at most two generators is tried as the exponents that keep the class.
func TestIsRational(t *testing.T) {
	for n := 2; n <= 50; n++ {
		for i := range n * n {
			a, b := i/n, i%n
			if arith.GCD(a*b, n) != 1 || a > b {
				continue
			}
			keeps, units := make([]bool, n), []int{1}
			keeps[1] = true
			for j := 0; j < len(units); j++ {
				for _, k := range []int{units[j] * a % n, units[j] * b % n} {
					if !keeps[k] {
						keeps[k], units = true, append(units, k)
					}
				}
			}
			if got := IsRational(powers{order: n, fuses: func(k int) bool { return keeps[k] }}, 0); got != (len(units) == arith.Totient(n)) {
				t.Fatalf("order %d, kept by %d and %d: rational is %v", n, a, b, got)
			}
		}
	}
}
