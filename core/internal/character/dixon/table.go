// Package dixon finds a group's irreducible characters modulo a prime, by the method of Dixon and Schneider,
// or for a large supersolvable group by that of Baum and Clausen.
//
// Residues decide most questions exactly. If an algebraic integer is 0 modulo every prime ideal over p, and all its
// conjugates are less than p in size, then it is 0; and the values of a character on the classes of one division
// are the conjugates of one of them.
package dixon

import (
	"math/big"
	"slices"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/group"
	"groupscope/core/internal/modp"
	"groupscope/core/internal/work"
)

// MaxClasses is the most conjugacy classes that a table may have. No nonabelian group of order up to 2000 has more.
const MaxClasses = 1280

// maxOrder keeps twice a degree below modp.Bound.
const maxOrder = 1e18

// Table holds the irreducible characters modulo a prime that is more than twice any sum of Galois conjugate degrees.
// Columns are in the group's numbering of classes. The trivial character is first, and the rest in no set order.
type Table struct {
	*Classes
	Group group.Group
	Field modp.Field
	Rows  [][]uint32

	weights  []uint32 // |class|/|G|
	inverses []int
	squares  modp.Sparse
	salt     []uint64
	byHash   map[uint64]int32 // the last row with a hash, plus 1
	sameHash []int32          // by row, the one before it with its hash, plus 1
	galois   map[int][]int
	orbits   [][]int
}

// Compute returns g's table modulo the greatest fitting prime below a bound, which is at most modp.Bound.
func Compute(g group.Group, bound int) *Table {
	classes := newClasses(g)
	field, ok := modp.Below(bound, classes.Exponent)
	// An orbit of m characters of degree d has md² ≤ |G|.
	longestOrbit := big.NewInt(int64(classes.Len() - len(classes.Divisions) + 1))
	if least := longestOrbit.Sqrt(longestOrbit.Mul(longestOrbit, g.Order())); !ok || int64(field.P) <= 2*least.Int64()+2 {
		work.Limit("the character table needs a prime that is 1 modulo the exponent, %d, and above %d, and the limit is %d",
			classes.Exponent, 2*least.Int64()+2, modp.Bound)
	}
	return solve(g, classes, field)
}

// Restriction is a subgroup's table in the field of the group's, with the group's class for each of its classes.
type Restriction struct {
	*Table
	Fusion []int
}

// Restrict returns the table of a subgroup.
func (t *Table) Restrict(h group.Group) *Restriction {
	sub := t
	if !group.SameOrder(h, t.Group) {
		sub = solve(h, newClasses(h), t.Field)
	}
	return &Restriction{sub, Fusion(sub.Group, t.Group)}
}

// Fusion returns g's class for each class of a subgroup h.
func Fusion(h, g group.Group) []int {
	fusion := make([]int, h.Classes().Len())
	for i := range fusion {
		fusion[i] = g.Classes().Of(h.Classes().Representative(i))
	}
	return fusion
}

// CheckLimits calls work.Limit if g is too large, or has too many classes, for a table.
func CheckLimits(g group.Group) {
	if !group.OrderAtMost(g, maxOrder) {
		work.Limit("character tables are limited to groups of order 10^18")
	}
	if k := g.Classes().Len(); k > MaxClasses {
		work.Limit("the group has %d conjugacy classes, and character tables are limited to %d", k, MaxClasses)
	}
}

func newTable(g group.Group, classes *Classes, field modp.Field) *Table {
	k := classes.Len()
	t := &Table{Classes: classes, Group: g, Field: field, weights: make([]uint32, k), inverses: classes.PowerMap(-1),
		salt: make([]uint64, k), byHash: make(map[uint64]int32, k), galois: map[int][]int{}}
	share := field.Inv(field.Of(classes.Order))
	for i, size := range classes.Sizes {
		t.weights[i], t.salt[i] = field.Mul(field.Of(size), share), arith.Mix(uint64(i))
	}
	return t
}

// Degree returns the degree of a row.
func (t *Table) Degree(row int) int { return int(t.Rows[row][0]) }

//go:noinline
func (t *Table) hash(values []uint32) uint64 {
	var hash uint64
	for i, value := range values {
		hash += uint64(value) * t.salt[i]
	}
	return hash
}

// find returns the row with the given values, or -1.
func (t *Table) find(values []uint32) int {
	for row := t.byHash[t.hash(values)] - 1; row >= 0; row = t.sameHash[row] - 1 {
		if slices.Equal(t.Rows[row], values) {
			return int(row)
		}
	}
	return -1
}

func (t *Table) index(values []uint32) {
	hash := t.hash(values)
	t.Rows, t.sameHash = append(t.Rows, values), append(t.sameHash, t.byHash[hash])
	t.byHash[hash] = int32(len(t.Rows))
}

func (t *Table) add(values []uint32) {
	t.index(values)
	t.Group.Meter().Progress("characters", len(t.Rows), t.Len())
	t.Group.Meter().Step(4 * len(values))
}

// Compose returns the class function i ↦ values[classes[i]].
func Compose(values []uint32, classes []int) []uint32 {
	return Gather(make([]uint32, len(classes)), values, classes)
}

// Gather fills a vector with the values at some places, and returns it.
//
//go:noinline
func Gather[Place uint16 | int](vector, values []uint32, places []Place) []uint32 {
	for i, place := range places {
		vector[i] = values[place]
	}
	return vector
}

// Dual returns the vector whose dot product with any class function is the inner product of that with the given one.
func (t *Table) Dual(values []uint32) modp.Sparse {
	dual := make(modp.Sparse, 0, len(values))
	for i, value := range values {
		if value != 0 {
			dual = append(dual, modp.Entry{At: int32(t.inverses[i]), Value: t.Field.Mul(value, t.weights[i])})
		}
	}
	return dual
}

// Decompose returns the multiplicity of each row in a character. They must be less than the prime, as they are when
// it is a product of two irreducibles, or is restricted or induced from one.
func (t *Table) Decompose(character []uint32) []int {
	dual, multiplicities := t.Dual(character), make([]int, len(t.Rows))
	for i, row := range t.Rows {
		multiplicities[i] = int(t.Field.Dot(dual, row))
	}
	t.Group.Meter().Step(len(dual) * len(t.Rows))
	return multiplicities
}

// Indicator returns the Frobenius–Schur indicator of a row: the mean of χ(g²).
func (t *Table) Indicator(row int) int {
	if t.Galois(-1)[row] != row {
		return 0
	}
	if t.squares == nil {
		for i, class := range t.PowerMap(2) {
			t.squares = append(t.squares, modp.Entry{At: int32(class), Value: t.weights[i]})
		}
	}
	return t.Field.Signed(t.Field.Dot(t.squares, t.Rows[row]))
}

// InKernel reports whether a division lies in the kernel of a row.
func (t *Table) InKernel(row int, division []Conjugate) bool {
	values := t.Rows[row]
	return !slices.ContainsFunc(division, func(c Conjugate) bool { return values[c.Class] != values[0] })
}

// InCenter reports whether a division acts by scalars in the representation of a row.
func (t *Table) InCenter(row int, division []Conjugate) bool {
	values, first := t.Rows[row], division[0].Class
	scalar := t.Field.Mul(values[first], t.Field.Inv(values[0]))
	return t.Field.Pow(scalar, t.Orders[first]) == 1 && !slices.ContainsFunc(division, func(c Conjugate) bool {
		return values[c.Class] != t.Field.Mul(values[0], t.Field.Pow(scalar, c.Exponent))
	})
}
