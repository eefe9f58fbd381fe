package products

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func init() {
	kit.Notices.Add(kit.Part{ID: "namesakes", Place: 300, New: func() vugu.Builder { return &Namesakes{} },
		When: func() bool { return strings.ContainsAny(kit.Input(), ":.·⋊⋉|\\") }})
}

// Namesakes is the note on the other groups that a typed name fits.
type Namesakes struct {
	answer   *kit.Answer[api.Namesakes]
	thorough bool
}

// Compute runs before each build.
func (c *Namesakes) Compute() {
	c.answer = kit.Ask(api.NamesakesRequest{Group: kit.Input(), Thorough: c.thorough})
}

func (c *Namesakes) parts() []api.Namesake {
	if c.answer.Result == nil {
		return nil
	}
	return c.answer.Result.Parts
}

func sentence(part api.Namesake) vugu.HTML {
	opening := kit.Name(part.Name) + " is read as the group that has this name in the catalogue. "
	switch {
	case part.Searchable:
		return opening + "Other groups may fit it too."
	case part.Limit != nil:
		return opening + "Other groups may fit it too, but " + kit.Text(part.Limit.Message) + "."
	}
	others := kit.Join(part.Others, ", ", func(ref api.GroupRef) vugu.HTML {
		return kit.Group(ref) + "&nbsp;(" + kit.Text(ref.Label) + ")"
	})
	if more := part.Total - len(part.Others); more > 0 {
		others += kit.Text(" and " + strconv.Itoa(more) + " more")
	}
	return opening + "It also fits " + others + "."
}
