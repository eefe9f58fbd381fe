package inputbox

import (
	"encoding/base64"
	"fmt"
	"strings"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// longPaste is the length from which a pasted table is taken as a file, which makes its link far shorter.
const longPaste = 2000

// file is a file that is being read.
type file struct {
	name string
	data []byte
	// refusal is set if the file never reached the engine.
	refusal *api.Error
	answer  *kit.Answer[api.Import]
}

// lastImport holds the notes on the last file, for its group's page.
var lastImport api.Import

// ask has the engine read the file, and returns why it cannot be read, or nil.
func (f *file) ask() *api.Error {
	if f.refusal != nil {
		return f.refusal
	}
	if f.answer == nil || f.answer.Pending() {
		f.answer = kit.Ask(api.ImportRequest{Data: f.data})
	}
	return f.answer.Error
}

// listenForFiles takes files from the picker, from a paste into the box, and from a drop anywhere on the page.
func (c *Box) listenForFiles(form dom.Value) (listeners []func()) {
	highlight := func(on bool) { form.Call("toggleAttribute", "data-dropping", on) }
	holdsFiles := func(event dom.Value) bool { return event.Get("dataTransfer", "types").Call("includes", "Files").Bool() }
	return []func(){
		form.Listen("change", func(event dom.Value) {
			if picker := event.Get("target"); c.take(picker.Get("files")) {
				picker.Set("value", "") // so that the same file can be picked again once it is mended
			}
		}),
		form.Listen("paste", func(event dom.Value) {
			// A spreadsheet puts a picture of the cells beside their text.
			text := event.Get("clipboardData").Call("getData", "text/plain").String()
			if len(text) > longPaste && strings.Count(text, "\t") > 2*strings.Count(text, "\n") && strings.Contains(text, "\n") {
				c.show(&file{name: "The pasted table", data: []byte(text)})
				event.Call("preventDefault")
			} else if files := event.Get("clipboardData", "files"); (text == "" || text == files.Get("0", "name").String()) && c.take(files) {
				event.Call("preventDefault")
			}
		}),
		dom.Document().Listen("dragover", func(event dom.Value) {
			if holdsFiles(event) {
				event.Call("preventDefault")
				highlight(true)
			}
		}),
		dom.Document().Listen("dragleave", func(dom.Value) { highlight(false) }),
		dom.Document().Listen("drop", func(event dom.Value) {
			if highlight(false); c.take(event.Get("dataTransfer", "files")) {
				event.Call("preventDefault")
			}
		}),
	}
}

// take starts to read the first of a list of files, and reports whether there is one.
func (c *Box) take(files dom.Value) bool {
	source := files.Get("0")
	if source.Missing() {
		return false
	}
	f := &file{name: source.Get("name").String()}
	if source.Get("size").Float() > api.MaxFileBytes {
		f.refusal = &api.Error{Code: api.Limit, Message: fmt.Sprintf("a file may have at most %d MB", api.MaxFileBytes>>20)}
		c.show(f)
		return true
	}
	reader := dom.Window().Get("FileReader").New()
	reader.Set("onloadend", dom.Once(func([]dom.Value) {
		_, encoded, _ := strings.Cut(reader.Get("result").String(), "base64,")
		data, err := base64.StdEncoding.DecodeString(encoded)
		if f.data = data; err != nil || !reader.Get("error").Missing() {
			f.refusal = &api.Error{Code: api.Invalid, Message: "the browser could not read this file"}
		}
		c.show(f)
	}))
	reader.Call("readAsDataURL", source)
	return true
}

func (c *Box) show(f *file) {
	c.file = f
	kit.Render()
}
