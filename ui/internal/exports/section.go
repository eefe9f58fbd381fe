// Package exports is the group page's section that hands the group to other programs, to LMFDB and to a printer.
package exports

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

const (
	sectionID = "export"
	formatKey = "export" // in the URL
)

func init() {
	kit.Sections.Add(kit.Part{ID: sectionID, Title: "Export", Place: 990, New: func() vugu.Builder { return &Section{} }})
	kit.Actions.Add(kit.Part{ID: sectionID, Place: 500, New: func() vugu.Builder { return &Shortcut{} }})
}

// Shortcut is the button by the page's title that leads to the section.
type Shortcut struct{}

func goToSection() { kit.JumpTo(sectionID) }

type format struct{ value, title string }

var formats = []format{{"gap", "GAP"}, {"magma", "Magma"}, {"sage", "Sage"}, {"oscar", "Oscar"}, {"json", "JSON"}}

// Section asks for nothing until a format is chosen, since an export needs the whole engine.
type Section struct {
	answer *kit.Answer[api.GroupFile] // nil until then
	file   *api.GroupFile
	news   string // of the last attempt to copy
}

// Compute runs before each build.
func (c *Section) Compute() {
	if c.answer, c.file = nil, nil; kit.Param(formatKey) != "" {
		c.answer = kit.Ask(api.ExportGroupRequest{Group: kit.Input(), Format: kit.Param(formatKey)})
		c.file = c.answer.Result
	}
}

func (c *Section) choose(value string) {
	if c.news = ""; value == kit.Param(formatKey) {
		value = ""
	}
	kit.SetParam(formatKey, value)
}

func (c *Section) copy() {
	kit.Copy(c.file.Text, func(copied bool) {
		if c.news = "Copied"; !copied {
			c.news = "The browser keeps this page from the clipboard. The text is selected: copy it yourself."
			dom.Window().Call("getSelection").Call("selectAllChildren", dom.ByID("export-text"))
		}
	})
}

func printPage() { dom.Window().Call("print") }
