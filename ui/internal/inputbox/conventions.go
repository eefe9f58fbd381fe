package inputbox

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Notices.Add(kit.Part{ID: "conventions", Place: 100,
		When: func() bool { return len(conventions()) > 0 },
		New:  func() vugu.Builder { return kit.Markup(conventionMarkup) }})
}

// conventions returns what was assumed in reading the page's group.
func conventions() (notes []api.Note) {
	if lastImport.Group == kit.Input() {
		for _, text := range lastImport.Notes {
			notes = append(notes, api.Note{Text: text})
		}
	}
	if reading := kit.Ask(api.ReadRequest{Group: kit.Input()}).Result; reading != nil {
		notes = append(notes, reading.Notes...)
	}
	return notes
}

func conventionMarkup() vugu.HTML {
	return kit.Join(conventions(), "", func(note api.Note) vugu.HTML {
		text := kit.Text(note.Text)
		if note.Other != "" {
			text += ` <a href="` + kit.Text(kit.GroupHref(note.Other)) + `">Open ` + kit.Text(excerpt(note.Other)) + " instead</a>."
		}
		return `<span class="note convention">` + text + "</span>"
	})
}
