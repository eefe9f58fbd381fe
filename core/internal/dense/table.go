// Package dense is the back end for groups small enough to hold their whole multiplication table. Elements are the
// numbers below the order, and subgroups are bitsets.
package dense

import (
	"groupscope/core/internal/arith"
	"groupscope/core/internal/bitset"
	"groupscope/core/internal/group"
	"groupscope/core/internal/work"
)

// MaxOrder is the largest order held densely. Its table takes 75 MB.
const MaxOrder = 6144

// maxEager is the order up to which filling a table costs no more than putting it off.
const maxEager = 256

// Table is the multiplication table of a group on 0..n-1, with identity 0.
//
// Filling a large one takes far longer than finding classes or characters, so it waits for Group.Table, and until
// then the words multiply. Group.Table is the only way to a Table from outside, so Row, Mul and Conjugate assume it.
type Table struct {
	n       int
	product []uint16 // xy is product[x*n+y]; nil until it is filled
	fill    func(*Table)
	words   *words
	inverse []uint16
	order   []uint16
	whole   *Group
	meter   *work.Meter
}

// newTable returns a table that a function can fill. It is ready once finish is called.
func newTable(meter *work.Meter, n int, fill func(*Table)) *Table {
	meter.Step(n * n) // now, so that no count depends on when the table is filled
	return &Table{n: n, fill: fill, meter: meter}
}

func (t *Table) fillIn() {
	t.product = make([]uint16, t.n*t.n)
	useLargePages(t.product)
	touch(t.product)
	t.fill(t)
	t.fill, t.words = nil, nil
}

// times is Mul for a table that may not be filled yet.
func (t *Table) times(x, y int) int {
	if t.product == nil {
		return t.words.mul(x, y)
	}
	return t.Mul(x, y)
}

// conjugate is Conjugate for a table that may not be filled yet.
func (t *Table) conjugate(x, y int) int {
	if t.product == nil {
		return t.words.mul(t.Inv(t.words.mul(t.Inv(x), y)), y)
	}
	return t.Conjugate(x, y)
}

// finish finds inverses and orders, and makes the whole group from enough of the given generators.
func (t *Table) finish(generators []int) *Group {
	if t.words == nil {
		t.fillIn()
	}
	t.inverse, t.order = make([]uint16, t.n), make([]uint16, t.n)
	powers := make([]uint16, t.n)
	for x, order := range t.order {
		if order == 0 {
			t.setOrders(powers[:t.listPowers(powers, x)])
		}
	}
	t.whole = t.Generate(generators...)
	return t.whole
}

// listPowers sets powers[k] to xᵏ for 0 < k < m, and returns the order m of x.
//
//go:noinline
func (t *Table) listPowers(powers []uint16, x int) int {
	m := 1
	for y := x; y != 0; y, m = t.times(x, y), m+1 {
		powers[m] = uint16(y)
	}
	return m
}

// setOrders records the orders and inverses of all powers of an element, which are listed from the identity.
//
//go:noinline
func (t *Table) setOrders(powers []uint16) {
	for k, y := range powers {
		if t.order[y] == 0 {
			t.order[y] = uint16(len(powers) / arith.GCD(k, len(powers)))
			t.inverse[y] = powers[(len(powers)-k)%len(powers)]
		}
	}
}

// Len returns the order of the group.
func (t *Table) Len() int { return t.n }

// Whole returns the group of all elements.
func (t *Table) Whole() *Group { return t.whole }

// Row returns the products xy for all y. Walking a row is much kinder to the cache than walking a column.
func (t *Table) Row(x int) []uint16 { return t.product[x*t.n : (x+1)*t.n] }

// Inverses returns the inverses of all elements.
func (t *Table) Inverses() []uint16 { return t.inverse }

// Mul returns xy.
func (t *Table) Mul(x, y int) int { return int(t.product[x*t.n+y]) }

// Inv returns x⁻¹.
func (t *Table) Inv(x int) int { return int(t.inverse[x]) }

// Order returns the order of x.
func (t *Table) Order(x int) int { return int(t.order[x]) }

// Conjugate returns y⁻¹xy, reading only the row of y⁻¹.
func (t *Table) Conjugate(x, y int) int {
	row := int(t.inverse[y]) * t.n
	return int(t.inverse[t.product[row+int(t.inverse[t.product[row+x]])]])
}

// Commutator returns x⁻¹y⁻¹xy.
func (t *Table) Commutator(x, y int) int { return t.Mul(t.Inv(x), t.Conjugate(x, y)) }

// Power returns x^k, for any integer k.
func (t *Table) Power(x, k int) int {
	power := 0
	for k = arith.Mod(k, t.Order(x)); k > 0; k >>= 1 {
		if k&1 == 1 {
			power = t.times(x, power)
		}
		x = t.times(x, x)
	}
	return power
}

// Generate returns the subgroup that the elements generate. It keeps as generators only those that the earlier
// ones do not generate.
func (t *Table) Generate(generators ...int) *Group {
	g := &Group{table: t, set: bitset.New(t.n), elements: []uint16{0}}
	g.set.Add(0)
	for _, x := range generators {
		g.adjoin(x)
	}
	return g
}

// FromSet returns the subgroup with the given elements, which are closed under multiplication.
func (t *Table) FromSet(set bitset.Set) *Group {
	g := t.Generate()
	for x := range set.All() {
		g.adjoin(x)
	}
	return g
}

// encodings holds every element's two bytes, high byte first, so that encoding one allocates nothing.
var encodings = func() group.Element {
	bytes := make([]byte, 0, 2*MaxOrder)
	for x := range MaxOrder {
		bytes = append(bytes, byte(x>>8), byte(x))
	}
	return group.Element(bytes)
}()

// Element returns element number x as the seam sees it.
func Element(x int) group.Element { return encodings[2*x : 2*x+2] }

// Number undoes Element.
func Number(x group.Element) int { return int(x[0])<<8 | int(x[1]) }

func numbers(elements []group.Element) []int {
	list := make([]int, len(elements))
	for i, x := range elements {
		list[i] = Number(x)
	}
	return list
}
