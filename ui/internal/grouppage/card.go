package grouppage

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/kit"
)

func init() {
	kit.AddFigure(kit.Figure{View: "summary", Title: "Summary", Section: "information", Keys: []string{"sub"},
		New: func() vugu.Builder { return &Information{} }})
}
