package grouppage

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// Contents lists the sections, and marks the one being read. The mark is set in the DOM, so scrolling costs no render.
type Contents struct {
	Sections []kit.Mounted

	reading string
	stop    func()
}

// Init runs before the first build.
func (c *Contents) Init() { c.stop = dom.Window().Listen("scroll", func(dom.Value) { c.Rendered() }) }

// Destroy runs when the page is left.
func (c *Contents) Destroy() { c.stop() }

// Rendered marks the last section that starts in the window's upper third, or the very last at the page's end.
func (c *Contents) Rendered() {
	window := dom.Window()
	height, scrolled := window.Get("innerHeight").Float(), window.Get("scrollY").Float()
	atEnd := scrolled > 0 && scrolled+height >= dom.Document().Get("documentElement", "scrollHeight").Float()-1
	reading := ""
	for i, section := range c.Sections {
		if i > 0 && !atEnd && dom.ByID(section.ID).Call("getBoundingClientRect").Get("top").Float() > height/3 {
			break
		}
		reading = section.ID
	}
	if reading == c.reading {
		return
	}
	dom.ByID("to-"+c.reading).Call("removeAttribute", "aria-current")
	c.reading = reading
	link := dom.ByID("to-" + reading)
	link.Call("setAttribute", "aria-current", "location")
	link.Get("parentElement").Set("scrollLeft", link.Get("offsetLeft").Float()-48) // the list is a strip on a phone
}

// jump follows a link to a section, unless it is to open elsewhere.
func jump(event vugu.DOMEvent, id string) {
	if event.PropBool("ctrlKey") || event.PropBool("metaKey") || event.PropBool("shiftKey") {
		return
	}
	event.PreventDefault()
	kit.JumpTo(id)
}
