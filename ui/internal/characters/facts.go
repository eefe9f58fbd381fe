package characters

import (
	"cmp"
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// kernelWanted is the character that was just clicked, whose kernel is to be selected when its facts come.
var kernelWanted string

func selectCharacter(label string) {
	kernelWanted = label
	kit.SetParam(keyCharacter, label)
}

// Facts is the panel about the selected character.
type Facts struct {
	answer *kit.Answer[api.Character]
	facts  *api.Character // the last that came, which stay while the next are on their way
	// labelling is set while the kernel or the centre waits for the list of all subgroups.
	labelling bool
}

// Compute runs before each build.
func (c *Facts) Compute() {
	if c.answer, c.labelling = selectedCharacter(), false; c.answer == nil {
		c.facts = nil
		return
	}
	if c.answer.Pending() {
		return
	}
	if c.facts = c.answer.Result; c.facts == nil || c.facts.Kernel.Label != "" && c.facts.Center.Label != "" || kit.SubgroupsAwaitRequest() {
		return
	}
	labelled := kit.Ask(api.CharacterRequest{Group: kit.Input(), Character: kit.Param(keyCharacter), ListSubgroups: true})
	c.facts, c.labelling = cmp.Or(labelled.Result, c.facts), labelled.Pending()
}

// Rendered lights the kernel up, unless the selected subgroup is being induced from. A kernel that the diagram lacks
// leaves nothing lit.
func (c *Facts) Rendered() {
	if c.answer == nil || c.answer.Result == nil || kernelWanted != kit.Param(keyCharacter) || c.labelling && c.facts.Kernel.Label == "" {
		return
	}
	if kernelWanted = ""; chosenKind() != api.Induced {
		kit.Select(c.facts.Kernel.Label)
	}
}

// unlabelled says why a subgroup has no link to the diagram.
func (c *Facts) unlabelled() string {
	if c.labelling {
		return "(finding it in the diagram…)"
	}
	return "(not in the diagram: the subgroups are not all listed)"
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
	kit.ShowSection("subgroups", "sub", cmp.Or(subgroup, kit.Selected()))
}
