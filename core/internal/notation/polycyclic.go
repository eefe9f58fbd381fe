package notation

import (
	"math/big"
	"strings"

	"groupscope/core/internal/abelian"
	"groupscope/core/internal/dense"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/family"
	"groupscope/core/internal/group"
	"groupscope/core/internal/hoelder"
	"groupscope/core/internal/library"
	"groupscope/core/internal/pc"
)

// collect makes a Definition hold its group by a polycyclic presentation. Any action that it has still serves as a
// factor of products.
func (p *parser) collect(d *Definition, presented *family.Polycyclic) {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	meter := p.env.Meter()
	held := lazy(func() *pc.Realization { return new(pc.Realize(meter, presented.Presentation)) })
	d.Group = func() (group.Group, []Generator) {
		generators := make([]Generator, len(presented.Names))
		for i, name := range presented.Names {
			generators[i] = Generator{name, held().Element(presented.Generators[i])}
		}
		return held().Group, generators
	}
	collector := pc.NewCollector(meter, presented.Presentation)
	d.Format = func(x group.Element) string {
		return family.Word(presented.Names, presented.Exponents(collector, held().Vector(x)))
	}
}

// labelled returns the Definition of a group of the library.
func (p *parser) labelled(at int, label library.Label) *Definition {
	if label.Order <= dense.MaxOrder {
		return &Definition{Label: &label}
	}
	presented := family.Presented(hoelder.Presentation(label.Order, label.Number))
	if orders, isAbelian := cyclicOrders(presented.Presentation); isAbelian {
		d := p.abelian(at, orders)
		d.Formula = &label
		return d
	}
	d := &Definition{Formula: &label, order: big.NewInt(int64(label.Order))}
	d.Elements = "Elements are written as words in the generators " + strings.Join(presented.Names, ", ") +
		" of a polycyclic presentation, where " + presented.Relations() + "."
	p.collect(d, presented)
	return d
}

// cyclicOrders returns the invariant factors of a presentation's group, if it is abelian.
func cyclicOrders(presentation *pc.Presentation) (factors []CyclicPower, isAbelian bool) {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	g := pc.Realize(nil, presentation).Group
	if !group.IsAbelian(g) {
		return nil, false
	}
	for _, factor := range abelian.Abelianization(g).InvariantFactors() {
		factors = append(factors, CyclicPower{int(factor.Order.Int64()), factor.Copies})
	}
	return factors, true
}
