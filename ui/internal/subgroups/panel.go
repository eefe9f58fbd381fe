package subgroups

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// Panel tells the main facts of the selected subgroup.
type Panel struct {
	answer *kit.Answer[api.Subgroup] // nil with no selection
}

// Compute runs before each build.
func (c *Panel) Compute() {
	if c.answer = nil; kit.Selected() != "" {
		c.answer = kit.Ask(api.SubgroupRequest{Group: kit.Input(), Subgroup: kit.Selected()})
	}
}

// label is the selected node's label, which can be coarser or finer than that of the conjugacy class.
func (c *Panel) label() string {
	if c.answer.Result == nil || kit.IsLabel(kit.Selected()) {
		return kit.Selected()
	}
	return c.answer.Result.Label
}

func (c *Panel) facts() []fact {
	h := c.answer.Result
	facts := []fact{{"Order", kit.Number(h.Group.Order) + " <small>of index " + kit.Number(h.Index) + "</small>"}}
	if len(h.Generators) > 0 {
		facts = append(facts, fact{"Generators", kit.Elements(h.Generators)})
	}
	if h.Quotient != nil {
		return append(facts, fact{"Quotient", kit.Group(*h.Quotient)})
	}
	return append(facts, fact{"Conjugates", kit.Number(h.Conjugates)})
}

func mention(ref api.SubgroupRef) vugu.HTML { return kit.Name(ref.Group.Name) }

// bound makes the selected subgroup an end of the diagram's interval.
func (c *Panel) bound(key string) { show(key, c.label(), viewKey, "", "sub", "") }
