package perm

import (
	"math/big"

	"groupscope/core/internal/group"
	"groupscope/core/internal/lifting"
	"groupscope/core/internal/structure"
	"groupscope/core/internal/work"
)

// AsTop returns g as the top of a tower, given how to lift its elements.
func (g *Group) AsTop(lift func(group.Element) group.Element) lifting.Top {
	return lifting.Top{Group: g, Lift: lift, Conjugator: func(x, y group.Element) group.Element {
		if x == y {
			return g.identity
		}
		return g.Conjugator(FromElement(x), FromElement(y)).Element()
	}}
}

// SubgroupOfOrder is Subgroup for a caller that knows the order.
func (g *Group) SubgroupOfOrder(order *big.Int, generators []Perm) *Group {
	return g.ofOrder(order, generators)
}

// largeRadical is the order above which lifting through a radical repays the work of finding its layers.
const largeRadical = 100

// largeClasses searches for the classes if they are few, and otherwise lifts them through a large radical.
func (g *Group) largeClasses() (classes group.Classes) {
	if work.Attempt(func() { classes = searchClasses(g, fewClasses) }) == nil {
		return classes
	}
	newSearchedClasses(g).checkSamples(maxSearchedClasses)
	_ = work.Attempt(func() { // The search below has the last word.
		if g.hasLargeCentralizers(4 * maxSearchedClasses) {
			return
		}
		if radical := structure.Radical(g).(*Group); !group.OrderAtMost(radical, largeRadical) {
			classes = g.liftedClasses(radical)
		}
	})
	if classes == nil {
		return searchClasses(g, maxSearchedClasses)
	}
	return classes
}

func (g *Group) liftedClasses(radical *Group) group.Classes {
	quotient := g.quotient(radical)
	tower := &lifting.Tower{Group: g.thinned(), Image: quotient.Image}
	for _, factor := range g.chiefFactorsBetween(radical, g.trivial()) {
		tower.Layers = append(tower.Layers, factor.top.Section(factor.bottom))
	}
	return tower.Classes(quotient.target.AsTop(quotient.Lift), maxSearchedClasses)
}
