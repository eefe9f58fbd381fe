package kit

import (
	"slices"

	"github.com/vugu/vugu"
)

// Mention is a button that stands for a subgroup: it lights up with it, and a click selects it or lets it go.
type Mention struct {
	// Subgroup is a label or a role.
	Subgroup string
	// Content is the button's markup, without links.
	Content vugu.HTML
}

func (c *Mention) toggle() {
	if slices.Contains(aliases(c.Subgroup), Selected()) {
		Select("")
	} else {
		Select(c.Subgroup)
	}
}
