// Package inputbox is the one box in which a group is typed or a file is dropped, and tells how the text is read.
package inputbox

import (
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// pause is how many milliseconds typing must rest before the text is read.
const pause = 150

// Box is the input box with its controls. It is large on the home page, and in the header elsewhere.
type Box struct {
	text     string // what the box holds
	opened   string // the URL's group when text was last taken from it
	asked    string // the text that the hint is about, or "" for none
	controls kit.Mounts

	// At most one of these is set. They stay until the next answer comes, so that the hint does not flicker.
	reading *api.Reading
	failure *api.Error

	file      *file
	listeners []func()
}

// Compute runs before each build.
func (c *Box) Compute() {
	if input := kit.Input(); input != c.opened {
		c.opened, c.text, c.asked, c.file = input, input, "", nil
	}
	switch {
	case c.file != nil:
		c.reading, c.failure = nil, c.file.ask()
	case strings.TrimSpace(c.asked) == "":
		c.reading, c.failure = nil, nil
	default:
		if answer := kit.Ask(api.ReadRequest{Group: c.asked}); !answer.Pending() {
			c.reading, c.failure = answer.Result, answer.Error
		}
	}
}

// Rendered opens a file's group once it has been read.
func (c *Box) Rendered() {
	if f := c.file; f != nil && f.answer != nil && f.answer.Result != nil {
		c.file, c.text, lastImport = nil, f.answer.Result.Group, *f.answer.Result
		dom.After(0, c.open)
	}
}

// Destroy stops listening.
func (c *Box) Destroy() {
	for _, stop := range c.listeners {
		stop()
	}
	c.listeners = nil
}

func (c *Box) attach(form dom.Value) {
	c.Destroy()
	c.listeners = append(c.listenForFiles(form), form.Listen("keydown", func(event dom.Value) {
		switch key := event.Get("key").String(); {
		case key == "Escape":
			c.asked, c.file = "", nil
			kit.Render()
		case key == "Enter" && event.Get("target", "id").String() == "group-input" && !event.Get("shiftKey").Bool() && !event.Get("isComposing").Bool():
			event.Call("preventDefault")
			c.open()
		}
	}))
}

func (c *Box) edit(text string) {
	c.text, c.file = text, nil
	opened := c.opened
	dom.After(pause, func() {
		if c.text == text && c.opened == opened && text != opened {
			c.asked = text
		} else if c.text == c.opened {
			c.asked = ""
		}
		kit.Render()
	})
}

// choose puts a suggestion in the box.
func (c *Box) choose(text string) {
	c.text, c.asked = text, text
	dom.ByID("group-input").Call("focus")
}

func (c *Box) submit(event vugu.DOMEvent) {
	event.PreventDefault()
	c.open()
}

func (c *Box) open() {
	if strings.TrimSpace(c.text) != "" {
		c.asked = ""
		kit.Go(kit.GroupHref(c.text))
		kit.Render()
	}
}

func (c *Box) rows() int { return min(strings.Count(c.text, "\n")+1, 8) }
