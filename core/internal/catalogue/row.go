package catalogue

import (
	"math/big"
	"slices"
	"strconv"

	"groupscope/core/internal/arith"
	"groupscope/core/internal/aut"
	"groupscope/core/internal/decompose"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/group"
	"groupscope/core/internal/identify"
	"groupscope/core/internal/index"
	"groupscope/core/internal/library"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// Row is what the index holds about one group.
type Row struct {
	// Values follows index.Fields.
	Values []string
	// The distinct types of its maximal subgroups and of its quotients by minimal normal subgroups, as ascending
	// positions in the catalogue.
	MaximalSubgroups, MaximalQuotients []int
}

// rowMaker computes one Row.
type rowMaker struct {
	Row
	library    *library.Library
	identifier *identify.Identifier
	g          group.Group
	// automorphisms is nil unless g is a table.
	automorphisms *aut.Group
	outer         []group.Automorphism
}

// NewRow computes a group's row. What meets a limit stays index.Unknown.
func NewRow(l *library.Library, identifier *identify.Identifier, of library.Label) Row {
	m := &rowMaker{Row: Row{Values: make([]string, len(index.Fields))}, library: l, identifier: identifier, g: l.Group(of)}
	m.findAutomorphisms()
	m.neighbours()
	m.attempt(m.elements, m.properties, m.generation, m.sections, m.frattiniFromLattice, m.automorphismGroups, m.subgroups, m.products,
		m.permutationDegrees, m.linearDegrees, m.multiplier)
	return m.Row
}

// Outside the catalogue, what is dear is computed only within these bounds.
const (
	// All subgroups are listed if the order is small and no prime has a large exponent in it, or if the group is
	// almost simple and not much larger.
	latticeOrder, latticeExponent = 10_000, 6
	almostSimpleLatticeOrder      = 200_000
	// Characters are found if the order and the number of classes are small.
	characterOrder, characterClasses = 500_000, 120
	multiplierOrder                  = 10_000
)

// NewSupplementRow computes the values of a group outside the catalogue.
func NewSupplementRow(l *library.Library, identifier *identify.Identifier, g group.Group) Row {
	m := &rowMaker{Row: Row{Values: make([]string, len(index.Fields))}, library: l, identifier: identifier, g: g}
	m.attempt(m.properties, m.sections, func() { m.setSubgroup("frattini_label", structure.Frattini(g)) }, m.directProduct)
	if group.OrderAtMost(g, dense.MaxOrder) {
		m.g = dense.Of(g)
		m.attempt(func() { m.findAutomorphisms(); m.automorphismGroups() }, m.wreathProduct)
	}
	m.attempt(m.elements, m.generation)
	if group.OrderAtMost(g, characterOrder) && m.g.Classes().Len() <= characterClasses {
		m.attempt(m.linearDegrees)
	}
	if group.OrderAtMost(g, multiplierOrder) {
		m.attempt(m.multiplier)
	}
	if m.Values[index.Place("almost_simple")] == "yes" && group.OrderAtMost(g, almostSimpleLatticeOrder) || group.OrderAtMost(g, latticeOrder) &&
		!slices.ContainsFunc(arith.FactorSmooth(g.Order()), func(q arith.PrimePower) bool { return q.Exponent > latticeExponent }) {
		m.attempt(m.subgroups, m.permutationDegrees, func() { m.setBool("semidirect_product", decompose.IsSemidirectProduct(m.g)) })
	}
	return m.Row
}

func (m *rowMaker) attempt(parts ...func()) {
	for _, part := range parts {
		_ = work.Attempt(part)
	}
}

func (m *rowMaker) findAutomorphisms() {
	m.automorphisms = aut.Colour(m.g.(*dense.Group)).Automorphisms()
	for _, a := range m.automorphisms.Outer {
		m.outer = append(m.outer, a.Apply)
	}
}

func (m *rowMaker) set(field, value string) { m.Values[index.Place(field)] = value }

func (m *rowMaker) setInt(field string, n int) { m.set(field, strconv.Itoa(n)) }

func (m *rowMaker) setBool(field string, holds bool) {
	if m.set(field, "no"); holds {
		m.set(field, "yes")
	}
}

// setGroup stores the label of a group, which is built only if its order is in the catalogue.
func (m *rowMaker) setGroup(field string, order *big.Int, build func() group.Group) {
	if m.set(field, order.String()); isInCatalogue(order) {
		m.set(field, labelOf(m.identifier, build()).String())
	}
}

func (m *rowMaker) setSubgroup(field string, h group.Group) {
	m.setGroup(field, h.Order(), func() group.Group { return h })
}

func (m *rowMaker) setQuotient(field string, normal group.Group) {
	m.setGroup(field, group.Index(m.g, normal), func() group.Group { return m.g.Quotient(normal).Target() })
}

func labelOf(identifier *identify.Identifier, g group.Group) library.Label {
	table, isDense := g.(*dense.Group)
	if !isDense {
		table = dense.Of(g)
	}
	return identifier.Label(table)
}
