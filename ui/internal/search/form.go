package search

import (
	"slices"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// Form edits the conditions in the URL.
type Form struct {
	Of *api.SearchForm

	address string // pasted, and not yet followed
	reading *kit.Answer[api.SearchForm]
}

// Compute runs before each build.
func (c *Form) Compute() {
	if c.reading = nil; c.address == "" {
		return
	}
	if c.reading = kit.Ask(api.SearchFormRequest{Query: c.address}); c.reading.Result != nil {
		form := c.reading.Result
		c.address = ""
		kit.Go(queryHref(tabs[slices.IndexFunc(tabs, func(t tab) bool { return t.kind == form.Kind })].route, form.Query))
	}
}

func (c *Form) paste(event vugu.DOMEvent) {
	event.PreventDefault()
	c.address = dom.ByID("search-address").Get("value").String()
}

// sections returns those behind the control for more.
func (c *Form) sections() (sections []string) {
	for _, p := range c.Of.Parameters {
		if p.Section != "" && !slices.Contains(sections, p.Section) {
			sections = append(sections, p.Section)
		}
	}
	return sections
}

func (c *Form) parameters(section string) []api.SearchParameter {
	return slices.DeleteFunc(slices.Clone(c.Of.Parameters), func(p api.SearchParameter) bool { return p.Section != section })
}

// Fields is a grid of the form's controls.
type Fields struct {
	Parameters []api.SearchParameter

	// The text being typed, until it is put in the URL.
	draftKey, draft string
	keystrokes      int
}

// typingPause is the milliseconds after the last key at which a search starts.
const typingPause = 250

func (c *Fields) value(key string) string {
	if key == c.draftKey {
		return c.draft
	}
	return kit.Param(key)
}

func (c *Fields) typed(key string, event vugu.DOMEvent) {
	if key != c.draftKey {
		c.commit()
	}
	c.draftKey, c.draft = key, eventValue(event)
	c.keystrokes++
	keystroke := c.keystrokes
	dom.After(typingPause, func() {
		if keystroke == c.keystrokes {
			c.commit()
		}
	})
}

func (c *Fields) commit() {
	if c.draftKey != "" {
		refine(c.draftKey, c.draft)
		c.draftKey = ""
	}
}

// Destroy drops a draft, which must not reach another view's URL.
func (c *Fields) Destroy() { c.draftKey = "" }

// options returns a parameter's choices, with whatever else the URL holds for it.
func options(p api.SearchParameter) []api.SearchChoice {
	all := append([]api.SearchChoice{{Title: "any"}}, p.Choices...)
	if value := kit.Param(p.Name); !slices.ContainsFunc(all, func(choice api.SearchChoice) bool { return choice.Value == value }) {
		all = append(all, api.SearchChoice{Value: value, Title: value})
	}
	return all
}

// conditionChips lists the conditions in the URL, each a link that removes it.
func conditionChips(form *api.SearchForm) vugu.HTML {
	var chips vugu.HTML
	for pair := range strings.SplitSeq(conditionsOnly(), "&") {
		key, _, _ := strings.Cut(pair, "=")
		title, value := key, kit.Param(key)
		if value == "" {
			continue
		}
		if i := slices.IndexFunc(form.Parameters, func(p api.SearchParameter) bool { return p.Name == key }); i >= 0 {
			choices := form.Parameters[i].Choices
			title = form.Parameters[i].Title
			if k := slices.IndexFunc(choices, func(c api.SearchChoice) bool { return c.Value == value }); k >= 0 {
				value = choices[k].Title
			}
		}
		chips += "<li>" + link(kit.HrefWith(key, "", "start", ""), `<span class="visually-hidden">Remove </span>`+
			kit.Text(title+": "+value)+` <span aria-hidden="true">×</span>`) + "</li>"
	}
	return chips
}
