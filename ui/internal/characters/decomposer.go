package characters

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

var kinds = []choice{
	{string(api.TensorProduct), "Tensor product"}, {string(api.SymmetricSquare), "Symmetric square"},
	{string(api.ExteriorSquare), "Exterior square"}, {string(api.Induced), "Induced"},
}

func chosenKind() api.CharacterConstruction { return api.CharacterConstruction(chosen(keyKind, kinds)) }

const sumsPerPage = 16

// Decomposer writes a product, a square or an induced character as a sum of irreducible ones.
type Decomposer struct {
	labels   []string // of all characters; none if the table is by formula
	operands []operand
	answer   *kit.Answer[api.CharacterSums]
}

// operand is a character to choose, with its key in the URL.
type operand struct{ key, label, title string }

// Compute runs before each build.
func (c *Decomposer) Compute() {
	c.answer, c.operands, c.labels = nil, nil, nil
	q := api.DecomposeCharacterRequest{Group: kit.Input(), Kind: chosenKind()}
	if q.Kind == api.Induced {
		if q.Subgroup = kit.Selected(); q.Subgroup != "" {
			c.answer = kit.Ask(q)
		}
		return
	}
	all := degrees()
	if all.Pending() {
		return
	}
	// Until one is chosen, a character of the greatest degree serves, or in a table by formula the second.
	if all.Result != nil && all.Result.Labels != nil {
		c.labels = all.Result.Labels
		q.Character = c.labels[len(c.labels)-1]
	} else if table := kit.Ask(api.CharacterTableRequest{Group: kit.Input(), Row: 1, Rows: 1, Columns: 1}).Result; table != nil && len(table.Rows) > 0 {
		q.Character = table.Rows[0].Label
	} else {
		return
	}
	q.Character = cmp.Or(c.member(kit.Param(keyCharacter)), q.Character)
	c.operands = []operand{{keyCharacter, q.Character, "Character"}}
	if q.Kind == api.TensorProduct {
		q.Other = cmp.Or(c.member(kit.Param(keyOther)), q.Character)
		c.operands = append(c.operands, operand{keyOther, q.Other, "times"})
	}
	c.answer = kit.Ask(q)
}

// member returns a character's label as it is, the first member for an orbit's, and nothing for what the list lacks.
func (c *Decomposer) member(label string) string {
	switch {
	case c.labels == nil || slices.Contains(c.labels, label):
		return label
	case slices.Contains(c.labels, label+"1"):
		return label + "1"
	}
	return ""
}

func (c *Decomposer) options(selected string) vugu.HTML {
	var out strings.Builder
	for _, label := range c.labels {
		if out.WriteString("<option"); label == selected {
			out.WriteString(" selected")
		}
		out.WriteString(">" + string(kit.Text(label)) + "</option>")
	}
	return vugu.HTML(out.String())
}

func (c *Decomposer) result() *api.CharacterSums {
	if c.answer == nil {
		return nil
	}
	return c.answer.Result
}

func (c *Decomposer) sums() vugu.HTML {
	sums := c.result().Sums
	start := kit.PageStart(keyPage, len(sums), sumsPerPage)
	return kit.Join(sums[start:min(start+sumsPerPage, len(sums))], "", func(sum api.CharacterSum) vugu.HTML {
		made, note := kit.Join(sum.Of, " ⊗ ", labelMarkup), "degree "+kit.Number(sum.Degree)
		switch chosenKind() {
		case api.SymmetricSquare:
			made = "Sym<sup>2</sup>(" + made + ")"
		case api.ExteriorSquare:
			made = "Λ<sup>2</sup>(" + made + ")"
		case api.Induced:
			made, note = "Ind("+made+")", note+", from "+inducedFrom(*sum.Kernel)
		}
		terms := kit.Join(sum.Constituents, " + ", func(term api.Constituent) vugu.HTML {
			if term.Multiplicity == 1 {
				return characterButton(term.Label)
			}
			return `<span class="term">` + kit.Text(strconv.Itoa(term.Multiplicity)) + "·" + characterButton(term.Label) + "</span>"
		})
		return "<li><span>" + made + " =</span> <span>" + cmp.Or(terms, "0") + " <small>" + note + "</small></span></li>"
	})
}

// inducedFrom tells a subgroup's character by its kernel, since the subgroup's own table is not on the page.
func inducedFrom(kernel api.SubgroupRef) vugu.HTML {
	if kernel.Group.Order == "1" {
		return "a faithful character"
	}
	if kernel.Group.Name == "" {
		return "a character with a kernel of order " + kit.Number(kernel.Group.Order)
	}
	text := "a character with kernel " + kit.Name(kernel.Group.Name)
	if kit.IsLabel(kernel.Label) {
		text += " (" + kit.Text(kernel.Label) + ")"
	}
	return text
}

func (o operand) choose(event vugu.DOMEvent) {
	if label := event.PropString("target", "value"); o.key == keyCharacter {
		selectCharacter(label)
	} else {
		kit.SetParam(o.key, label)
	}
}
