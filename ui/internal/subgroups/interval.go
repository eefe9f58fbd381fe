package subgroups

import (
	"slices"

	"groupscope/core/api"
	"groupscope/core/figure"
	"groupscope/ui/internal/kit"
)

// Interval chooses the two subgroups between which the diagram lies.
type Interval struct {
	// Diagram supplies the subgroups to choose from. It is nil when there is none.
	Diagram *api.Diagram

	listed *api.Diagram
	nodes  []option
}

// mostOptions bounds a menu. Any other subgroup can be made a bound from its panel.
const mostOptions = 300

// Compute runs before each build.
func (c *Interval) Compute() {
	if c.listed == c.Diagram {
		return
	}
	if c.listed, c.nodes = c.Diagram, nil; c.Diagram == nil {
		return
	}
	for _, n := range c.Diagram.Nodes[:min(len(c.Diagram.Nodes), mostOptions)] {
		c.nodes = append(c.nodes, option{value: n.Label, text: figure.Name(n.Group.Name).String() + " (" + n.Label + ")"})
	}
}

func (c *Interval) bounds() []choice {
	return []choice{c.bound("Between", bottomKey, "1"), c.bound("and", topKey, "G")}
}

func (c *Interval) bound(title, key, unbounded string) choice {
	chosen := kit.Param(key)
	options := append([]option{{text: unbounded}}, c.nodes...)
	if !slices.ContainsFunc(options, func(o option) bool { return o.value == chosen }) {
		options = append(options, option{value: chosen, text: chosen})
	}
	return choice{title, key, chosen, options}
}
