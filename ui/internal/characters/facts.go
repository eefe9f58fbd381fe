package characters

import (
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// kernelWanted is the character that was just clicked, whose kernel is to be selected when its facts come.
var kernelWanted string

// Facts is the panel about the selected character.
type Facts struct {
	answer *kit.Answer[api.Character]
	facts  *api.Character // the last that came, which stay while the next are on their way
}

// Compute runs before each build.
func (c *Facts) Compute() {
	if c.answer = selectedCharacter(); c.answer == nil {
		c.facts = nil
	} else if !c.answer.Pending() {
		c.facts = c.answer.Result
	}
}

// Rendered lights the kernel up, unless the selected subgroup is being induced from.
func (c *Facts) Rendered() {
	if c.answer == nil || c.answer.Result == nil || kernelWanted != kit.Param(keyCharacter) {
		return
	}
	if kernelWanted = ""; c.facts.Kernel.Label != "" && chosenKind() != api.Induced {
		kit.Select(c.facts.Kernel.Label)
	}
}

type normalSubgroup struct {
	title string
	api.SubgroupRef
}

func (c *Facts) subgroups() []normalSubgroup {
	return []normalSubgroup{{"Kernel", c.facts.Kernel}, {"Centre", c.facts.Center}}
}

// name typesets a group's name, which is missing if it could not be found.
func name(ref api.GroupRef) vugu.HTML {
	if ref.Name == "" {
		return "a group"
	}
	return kit.Name(ref.Name)
}

func (c *Facts) image() vugu.HTML {
	image := name(c.facts.Image)
	if c.facts.Image.Name != "" {
		image = kit.Group(c.facts.Image)
	}
	return image + " of order " + kit.Number(c.facts.Image.Order)
}

func (c *Facts) kind() string {
	return typeWords(c.facts.Indicator) + " (indicator " + [...]string{"−1", "0", "1"}[c.facts.Indicator+1] + ")"
}

func (c *Facts) field() vugu.HTML {
	if c.facts.FieldDegree == 1 {
		return kit.Math(typeset(c.facts.Field))
	}
	return kit.Math(typeset(c.facts.Field)) + kit.Text(" of degree "+strconv.Itoa(c.facts.FieldDegree))
}

// orbitNote says why a row of the rational table shows the facts of a character of smaller degree.
func (c *Facts) orbitNote() vugu.HTML {
	return "One of the " + kit.Number(api.NewInt(c.facts.FieldDegree)) + " Galois conjugates whose sum is the row " + labelMarkup(c.facts.Rational) + "."
}

// showInDiagram selects a subgroup, if one is named, and goes to the diagram.
func showInDiagram(subgroup string) {
	if subgroup != "" {
		kit.Select(subgroup)
	}
	dom.ByID("subgroups").Call("scrollIntoView")
	dom.ByID("subgroups").Call("focus", map[string]any{"preventScroll": true})
}
