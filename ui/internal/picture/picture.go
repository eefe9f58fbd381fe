// Package picture shows the group's picture, in which each disc is a conjugacy class.
package picture

import (
	"strconv"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/core/figure"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.SideFigures.Add(kit.Part{ID: "picture", Title: "Picture", Place: 100, New: func() vugu.Builder { return &Picture{} }})
	kit.AddFigure(kit.Figure{View: "picture", Title: "Conjugacy classes", New: func() vugu.Builder { return &Picture{} }})
}

// Picture is one tab stop. The caption tells the class of the disc that is pointed at or reached by arrow keys.
type Picture struct {
	answer  *kit.Answer[api.Classes]
	drawn   *api.Classes
	svg     vugu.HTML
	refusal string // why there is no picture

	host   dom.Value
	active dom.Value // a disc, or missing
	class  *api.Class
}

// Compute runs before each build.
func (c *Picture) Compute() {
	c.answer = kit.Ask(api.ClassesRequest{Group: kit.Input()})
	if c.answer.Result == nil || c.answer.Result == c.drawn {
		return
	}
	svg, err := figure.Picture(c.answer.Result)
	c.drawn, c.svg, c.class, c.active = c.answer.Result, vugu.HTML(svg), nil, dom.Value{}
	if err != nil {
		c.refusal = kit.Capitalize(err.Error()) + "."
	}
}

// tooLarge reports whether the classes are past the engine's limit, which their own section explains.
func (c *Picture) tooLarge() bool { return c.answer.Error != nil && c.answer.Error.Code == api.Limit }

func (c *Picture) activate(disc dom.Value) {
	c.active.Call("removeAttribute", "class")
	c.active, c.class = dom.Value{}, nil
	if index, err := strconv.Atoi(disc.Get("dataset", "class").String()); err == nil {
		c.active, c.class = disc, &c.drawn.Classes[index]
		disc.Call("setAttribute", "class", "active")
	}
}

func (c *Picture) focus() {
	if c.class == nil {
		c.activate(c.host.Call("querySelector", "circle"))
	}
}

func (c *Picture) leave(event vugu.DOMEvent) {
	if event.PropString("pointerType") != "touch" { // a finger leaves as soon as it has tapped
		c.activate(dom.Value{})
	}
}

// step walks the discs in the order of the drawing: round each ring, from the centre outwards.
func (c *Picture) step(event vugu.DOMEvent) {
	discs := c.host.Call("querySelector", "g")
	next, wrapped := dom.Value{}, discs.Get("firstElementChild")
	switch event.PropString("key") {
	case "ArrowRight", "ArrowDown":
		next = c.active.Get("nextElementSibling")
	case "ArrowLeft", "ArrowUp":
		next, wrapped = c.active.Get("previousElementSibling"), discs.Get("lastElementChild")
	case "End":
		wrapped = discs.Get("lastElementChild")
	case "Home":
	default:
		return
	}
	event.PreventDefault()
	if next.Missing() {
		next = wrapped
	}
	c.activate(next)
}

func (c *Picture) caption() vugu.HTML {
	switch {
	case c.class == nil:
		return "Each disc is a conjugacy class. Point at one to see which."
	case c.class.Order == "1":
		return "Class <b>" + kit.Text(c.class.Label) + "</b>: the identity"
	}
	elements := vugu.HTML(" elements")
	if c.class.Size == "1" {
		elements = " element"
	}
	text := "Class <b>" + kit.Text(c.class.Label) + "</b>: " + kit.Number(c.class.Size) + elements + " of order&nbsp;" + kit.Number(c.class.Order)
	if c.class.Representative != "" {
		text += `<span class="picture-element">` + kit.Element(c.class.Representative) + "</span>"
	}
	return text
}
