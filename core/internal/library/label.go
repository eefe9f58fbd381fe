// Package library reads the stored catalogue: which group has which number in the Small Groups library.
package library

import "strconv"

// MaxOrder is the largest order in the catalogue.
const MaxOrder = 2000

// Label is a group's place in the Small Groups library. Numbers start at 1.
type Label struct {
	Order, Number int
}

func (l Label) String() string { return strconv.Itoa(l.Order) + "." + strconv.Itoa(l.Number) }

// Covers reports whether the catalogue holds the groups of an order: those to 2000, less the multiples of 128
// above 500.
func Covers(order int) bool {
	return 1 <= order && order <= MaxOrder && (order <= 500 || order%128 != 0)
}
