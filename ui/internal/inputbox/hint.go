package inputbox

import (
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
	"groupscope/ui/internal/kit"
)

func (c *Box) hasHint() bool { return c.file != nil || c.reading != nil || c.failure != nil }

func (c *Box) notes() []api.Note {
	if c.reading == nil {
		return nil
	}
	return c.reading.Notes
}

func (c *Box) suggestions() []string {
	if c.failure == nil {
		return nil
	}
	return c.failure.Suggestions
}

func describe(reading *api.Reading) vugu.HTML {
	text := kit.Text(kit.Capitalize(reading.Description))
	if reading.Name != "" && len(reading.Name) < 80 {
		text = kit.Name(reading.Name) + " · " + text
	}
	if reading.Order != "" && len(reading.Order) < 25 && !strings.Contains(reading.Description, "order "+string(reading.Order)) {
		text += ", of order " + kit.Number(reading.Order)
	}
	return text
}

// excerpt shortens a text for a button.
func excerpt(text string) string {
	if chars := []rune(text); len(chars) > 50 {
		return string(chars[:24]) + "…" + string(chars[len(chars)-24:])
	}
	return text
}

// place marks a fault in the text round it.
func place(text string, position int) vugu.HTML {
	const reach = 24
	chars := []rune(text + " ")
	at := min(position, len(chars)-1)
	return kit.Text(string(chars[max(at-reach, 0):at])) + "<mark>" + kit.Text(string(chars[at])) + "</mark>" + kit.Text(string(chars[at+1:min(at+reach, len(chars))]))
}
