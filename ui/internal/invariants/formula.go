package invariants

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// longestInput is the longest text whose formula is first shown in full.
const longestInput = 300

// Formula shows typeset Content, with buttons that copy and open its plain text, the Input, unless that is empty.
type Formula struct {
	Title, Input string
	Content      vugu.HTML

	expanded, copied bool
	// plain shows the text for copying by hand, where the browser keeps the page from the clipboard.
	plain bool
}

func (c *Formula) isCut() bool { return len(c.Input) > longestInput && !c.expanded }

func (c *Formula) class() string {
	if c.isCut() {
		return "formula cut"
	}
	return "formula"
}

func (c *Formula) copy() {
	clipboard := dom.Window().Get("navigator", "clipboard")
	if c.plain = clipboard.Missing(); c.plain {
		return
	}
	settle := func(copied bool) dom.Value {
		return dom.Once(func([]dom.Value) {
			c.copied, c.plain = copied, !copied
			kit.Render()
		})
	}
	clipboard.Call("writeText", c.Input).Call("then", settle(true), settle(false))
}
