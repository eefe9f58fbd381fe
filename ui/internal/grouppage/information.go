package grouppage

import (
	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Sections.Add(kit.Part{ID: "information", Title: "Overview", Place: 100, New: func() vugu.Builder { return &Information{} }})
}

// Information is the first section: the property sentence and the registered rows.
type Information struct {
	properties *kit.Answer[api.Properties]
	rows       kit.Mounts
}

// Compute runs before each build.
func (c *Information) Compute() { c.properties = kit.Ask(api.PropertiesRequest{Group: kit.Input()}) }
