// Package calculator is the group page's section for computing with elements.
package calculator

import (
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "calculator", Title: "Element calculator", Place: 550, New: func() vugu.Builder { return &Calculator{} }})
}

const (
	// key is the URL's key for the words.
	key = "calc"
	// pause is how many milliseconds typing must rest before the words are evaluated.
	pause = 200
	// maxGenerators is how many generators are shown.
	maxGenerators = 30
)

// Calculator evaluates the words in its box, and finds the subgroup that they generate.
type Calculator struct {
	text  string // what the box holds
	asked string // the URL's words when text was last taken from it

	generators *kit.Answer[api.Calculation]
	values     *kit.Answer[api.Calculation]
	subgroups  *kit.Answer[api.GeneratedSubgroup]
	gone       bool
}

// Compute runs before each build.
func (c *Calculator) Compute() {
	if words := kit.Param(key); words != c.asked {
		c.asked, c.text = words, words
	}
	c.generators = kit.Ask(api.CalculateRequest{Group: kit.Input()})
	c.values = kit.Ask(api.CalculateRequest{Group: kit.Input(), Elements: c.asked})
	if c.subgroups = nil; len(c.rows()) > 0 {
		c.subgroups = kit.Ask(api.GeneratedSubgroupRequest{Group: kit.Input(), Elements: c.asked})
	}
}

// Destroy keeps words that were still being typed out of the next page's address.
func (c *Calculator) Destroy() { c.gone = true }

func (c *Calculator) edit(text string) {
	c.text = text
	dom.After(pause, func() {
		if c.text == text && !c.gone {
			c.asked = text
			kit.SetParam(key, text)
		}
	})
}

// multiply appends a generator to the last word.
func (c *Calculator) multiply(name string) {
	if last := strings.TrimSpace(c.text); last != "" && !strings.ContainsAny(last[len(last)-1:], ",;([*^") {
		name = "*" + name
	}
	c.edit(c.text + name)
}

func (c *Calculator) shownGenerators() []api.NamedGenerator {
	all := c.generators.Result.Generators
	return all[:min(len(all), maxGenerators)]
}

// example is the box's placeholder.
func (c *Calculator) example() string {
	switch g := c.generators.Result.Generators; len(g) {
	case 0:
		return "1"
	case 1:
		return g[0].Name + "^2, " + g[0].Name + "^-1"
	default:
		return g[0].Name + "*" + g[1].Name + "^-1, [" + g[0].Name + "," + g[1].Name + "]"
	}
}

func (c *Calculator) rows() []api.Calculated {
	if c.values.Result == nil {
		return nil
	}
	return c.values.Result.Elements
}

// fault says what is wrong with the words, if that is why they have no values.
func (c *Calculator) fault() string {
	failure := c.values.Error
	if failure == nil || failure.Code != api.Syntax && failure.Code != api.Invalid {
		return ""
	}
	return kit.Explain(failure)
}

const unknown vugu.HTML = `<span class="muted" title="Not computed, because it is past a limit">?</span>`

func class(row api.Calculated) vugu.HTML {
	if row.Class == "" {
		return unknown
	}
	return kit.Text(row.Class)
}

func classSize(row api.Calculated) vugu.HTML {
	if row.ClassSize == "" {
		return unknown
	}
	return kit.Number(row.ClassSize)
}

func centralizer(row api.Calculated) vugu.HTML {
	if row.Centralizer == nil {
		return unknown
	}
	return kit.Group(*row.Centralizer)
}

// placed is a subgroup's row.
type placed struct {
	api.PlacedSubgroup
	title string
}

func (c *Calculator) placed() []placed {
	if c.subgroups == nil || c.subgroups.Result == nil {
		return nil
	}
	titles := []string{"They generate", "Their centralizer"}
	if len(c.rows()) == 1 {
		titles = []string{"It generates", "Its centralizer"}
	}
	all := []placed{{c.subgroups.Result.Subgroup, titles[0]}}
	if h := c.subgroups.Result.Centralizer; h != nil {
		h := *h
		h.Elements = nil
		all = append(all, placed{h, titles[1]})
	}
	return all
}

func (p placed) summary() vugu.HTML {
	text := kit.Group(p.Group) + ", of order " + kit.Number(p.Group.Order) + " and index " + kit.Number(p.Index)
	if p.Normal {
		return text + ", normal."
	}
	return text + ", not normal."
}

func (p placed) href() string { return kit.HrefWith("sub", p.Label, "at", "subgroups") }

// show selects the subgroup and goes to the diagram.
func (p placed) show(event vugu.DOMEvent) {
	event.PreventDefault()
	kit.ShowSection("subgroups", "sub", p.Label)
}
