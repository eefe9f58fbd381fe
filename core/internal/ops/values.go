package ops

import (
	"iter"

	"groupscope/core/api"
	"groupscope/core/internal/abelian"
	"groupscope/core/internal/arith"
	"groupscope/core/internal/work"
)

// maxListed is the most rows that one reply lists.
const maxListed = 100_000

func checkListed(rows int, what string) {
	if rows > maxListed {
		work.Limit("there are %d %s, and a reply lists at most %d", rows, what, maxListed)
	}
}

func primePowers(f arith.Factorization) []api.PrimePower {
	powers := make([]api.PrimePower, len(f))
	for i, factor := range f {
		powers[i] = api.PrimePower{Prime: api.NewInt(factor.Prime), Exponent: factor.Exponent}
	}
	return powers
}

// cyclicOrders lists each cyclic factor's order as often as it occurs.
func cyclicOrders(factors []abelian.Factor) []api.Int {
	orders := []api.Int{}
	for _, factor := range factors {
		order := api.NewBigInt(factor.Order)
		for range factor.Copies {
			orders = append(orders, order)
		}
	}
	return orders
}

// numberIf returns a number that is null unless it is defined.
func numberIf(n int, defined bool) *int {
	if !defined {
		return nil
	}
	return &n
}

// labelOrNull returns a group's catalogue label, which is null if there is no group or it has none.
func labelOrNull(ref *api.GroupRef) *string {
	if ref == nil || ref.Label == "" {
		return nil
	}
	return &ref.Label
}

// runs yields the longest runs of a list on which a key is constant.
func runs(list []int, key func(int) int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for start, end := 0, 1; start < len(list); end++ {
			if end == len(list) || key(list[end]) != key(list[start]) {
				if !yield(list[start:end]) {
					return
				}
				start = end
			}
		}
	}
}
