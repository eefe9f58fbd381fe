// Package home is the front page and the catalogue's lists.
package home

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/kit"
)

func init() { kit.Routes.Add(kit.Part{New: func() vugu.Builder { return &Home{} }}) }

// Home is the front page.
type Home struct{ sections kit.Mounts }
