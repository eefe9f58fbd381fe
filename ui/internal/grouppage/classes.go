package grouppage

import (
	"slices"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "classes", Title: "Conjugacy classes", Place: 500, New: func() vugu.Builder { return &Classes{} }})
}

const classesPerPage = 25

// Classes is the section that lists the conjugacy classes, a page at a time. The URL's key class marks one.
type Classes struct {
	answer *kit.Answer[api.Classes]
	marked string // the class whose page was last turned to
	reveal bool   // its row is to take the focus
}

// Compute runs before each build.
func (c *Classes) Compute() {
	c.answer = kit.Ask(api.ClassesRequest{Group: kit.Input()})
	if label := kit.Param("class"); c.answer.Result != nil && label != c.marked {
		c.turnTo(label)
	}
}

func (c *Classes) turnTo(label string) {
	c.marked = label
	if i := slices.IndexFunc(c.answer.Result.Classes, func(k api.Class) bool { return k.Label == label }); i >= 0 {
		kit.ShowItem("classes", i, classesPerPage)
	}
}

// Rendered runs after each update of the DOM.
func (c *Classes) Rendered() {
	if c.reveal {
		c.reveal = false
		dom.Document().Call("querySelector", "#classes tr.marked").Call("focus")
	}
}

// follow goes to the class that a clicked button in the table names.
func (c *Classes) follow(event vugu.DOMEvent) {
	if label := event.PropString("target", "dataset", "class"); label != "" {
		kit.SetParam("class", label)
		c.turnTo(label)
		c.reveal = true
	}
}

func (c *Classes) page() []api.Class {
	all := c.answer.Result.Classes
	start := kit.PageStart("classes", len(all), classesPerPage)
	return all[start:min(start+classesPerPage, len(all))]
}

func (c *Classes) hasAutjugacy() bool { return c.answer.Result.Classes[0].Autjugacy != "" }

func (c *Classes) hasRepresentatives() bool { return c.answer.Result.Classes[0].Representative != "" }

func classButton(label string) vugu.HTML {
	return `<button type="button" class="link" data-class="` + kit.Text(label) + `">` + kit.Text(label) + "</button>"
}

func powerTitle(prime int) vugu.HTML {
	return kit.Math("<i>g</i><sup>" + kit.Number(api.NewInt(prime)) + "</sup>")
}

func (c *Classes) rowClass(class api.Class) string {
	if class.Label == c.marked {
		return "marked"
	}
	return ""
}
