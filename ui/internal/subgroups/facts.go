package subgroups

import (
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

// fact is a row of a list of names and values.
type fact struct {
	name  string
	value vugu.HTML
}

// relative is a subgroup that is determined by another.
type relative struct {
	name string
	api.SubgroupRef
}

// relatives leaves out the core and the normal closure of a normal subgroup, which are the subgroup itself.
func relatives(h *api.Subgroup) []relative {
	all := []relative{{"Normalizer", h.Normalizer}, {"Centralizer", h.Centralizer}}
	if !h.Normal {
		all = append(all, relative{"Normal closure", h.NormalClosure}, relative{"Core", h.Core})
	}
	return all
}

func pageHref(subgroup string) string { return kit.Href("subgroup", "g", kit.Input(), "h", subgroup) }

// link typesets a class of subgroups as a link to its page.
func link(ref api.SubgroupRef) vugu.HTML {
	markup := kit.Name(ref.Group.Name) + " <small>" + kit.Text(ref.Label) + "</small>"
	if ref.Label != "" {
		markup = `<a class="subgroup-link" href="` + kit.Text(pageHref(ref.Label)) + `">` + markup + "</a>"
	}
	if ref.Count != "" && ref.Count != "1" {
		markup += ` <small class="tally" title="How many subgroups of this class">` + kit.Number(ref.Count) + "</small>"
	}
	return markup
}

func links(list api.RefList) vugu.HTML {
	if list.Total == 0 {
		return "none"
	}
	items := kit.Join(list.Classes, "</li><li>", link)
	if more := list.Total - len(list.Classes); more > 0 {
		items += "</li><li>and " + kit.Text(strconv.Itoa(more)) + " more"
	}
	return `<ul class="subgroup-links"><li>` + items + "</li></ul>"
}

// number typesets an integer that the engine may have left out.
func number(n api.Int) vugu.HTML {
	if n == "" {
		return "<small>not computed</small>"
	}
	if digits, negative := strings.CutPrefix(string(n), "-"); negative {
		return "−" + kit.Number(api.Int(digits))
	}
	return kit.Number(n)
}

// named typesets a group with its label.
func named(ref api.GroupRef) vugu.HTML {
	if ref.Name == "" {
		return number("")
	}
	return kit.Group(ref) + " <small>" + kit.Text(ref.Label) + "</small>"
}

// lengths gives the nilpotency class and the derived length of a group that has them.
func lengths(class, derived *int) []fact {
	var facts []fact
	if class != nil {
		facts = append(facts, fact{"Nilpotency class", number(api.NewInt(*class))})
	}
	if derived != nil {
		facts = append(facts, fact{"Derived length", number(api.NewInt(*derived))})
	}
	return facts
}
