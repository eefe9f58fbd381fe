// Package inputbox is the one box in which a group is typed.
package inputbox

import (
	"strings"

	"github.com/vugu/vugu"

	"groupscope/ui/internal/kit"
)

// Box is the input box with its controls. It is large on the home page, and in the header elsewhere.
type Box struct {
	text     string // what the box holds
	opened   string // the URL's group when text was last taken from it
	controls kit.Mounts
}

// Compute runs before each build.
func (c *Box) Compute() {
	if input := kit.Input(); input != c.opened {
		c.opened, c.text = input, input
	}
}

func (c *Box) submit(event vugu.DOMEvent) {
	event.PreventDefault()
	if strings.TrimSpace(c.text) != "" {
		kit.Go(kit.GroupHref(c.text))
	}
}
