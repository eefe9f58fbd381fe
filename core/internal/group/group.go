// Package group is the seam between the ways to hold a finite group and the algorithms that study one.
package group

import (
	"iter"
	"math/big"

	"groupscope/core/internal/work"
)

// Element is a group element in its back end's normal form: two elements of one family are equal exactly when
// their bytes are. Only the back end reads the bytes.
type Element string

// Group is a finite group. It and all subgroups made from it form a family that shares elements and arithmetic;
// every argument comes from the receiver's family. A Group never changes, and neither do the slices and integers
// that it returns. Its answers never depend on what was asked before.
//
// A primitive that is out of a back end's reach calls work.Limit.
type Group interface {
	Identity() Element
	// Mul returns xy: first x, then y.
	Mul(x, y Element) Element
	Inv(x Element) Element
	ElementOrder(x Element) int

	Order() *big.Int
	// Generators is empty for the trivial group.
	Generators() []Element
	Contains(x Element) bool
	// Elements yields each element once.
	Elements() iter.Seq[Element]

	// Subgroup returns the group that the elements generate.
	Subgroup(generators ...Element) Group
	// Closure returns the group that the receiver and the elements generate.
	Closure(elements ...Element) Group
	// NormalClosure returns the least group that holds the elements and is normalized by the receiver.
	NormalClosure(elements ...Element) Group
	// Centralizer returns the receiver's elements that commute with all the given ones.
	Centralizer(elements ...Element) Group
	// Normalizer returns the receiver's elements that normalize h.
	Normalizer(h Group) Group
	Intersection(h Group) Group
	Sylow(p int) Group
	// Quotient returns the natural map onto the quotient by a normal subgroup.
	Quotient(normal Group) Epimorphism

	Classes() Classes
	// MaximalSubgroups returns one subgroup from each conjugacy class of maximal subgroups.
	MaximalSubgroups() []Group
	SubgroupClasses() SubgroupClasses

	Meter() *work.Meter
}

// Epimorphism is a homomorphism onto a group, which may belong to another family.
type Epimorphism interface {
	Target() Group
	Image(x Element) Element
	// Lift returns an element with the image y.
	Lift(y Element) Element
	// Preimage returns all that maps into a subgroup of the target.
	Preimage(h Group) Group
}

// Classes holds a group's conjugacy classes of elements, numbered from 0, the class of the identity.
type Classes interface {
	Len() int
	Representative(i int) Element
	Size(i int) *big.Int
	ElementOrder(i int) int
	// Of returns the class of x.
	Of(x Element) int
	// Power returns the class of the k-th powers of class i, for any integer k.
	Power(i, k int) int
	Members(i int) iter.Seq[Element]
}

// SubgroupClasses holds a group's conjugacy classes of subgroups, numbered by ascending order: the trivial
// subgroup is first and the group itself last.
type SubgroupClasses interface {
	Len() int
	Representative(i int) Group
	Order(i int) int
	// Count returns the number of subgroups in class i.
	Count(i int) int
	// Members yields the subgroups of class i, its representative first.
	Members(i int) iter.Seq[Group]
	// Of returns the class of h.
	Of(h Group) int
	// Image returns the class to which an automorphism takes class i.
	Image(i int, automorphism func(Element) Element) int
	// Overgroups counts, by class, the subgroups in which the representative of class i is maximal.
	Overgroups(i int) []Tally
	// Containing returns how many members of class j hold the representative of class i.
	Containing(i, j int) int
	// Gassmann counts the elements of a member of class i by their conjugacy class in the group.
	Gassmann(i int) []Tally
}

// Tally is a count that belongs to a class. A list of them ascends by class and has no zero count.
type Tally struct {
	Class, Count int32
}
