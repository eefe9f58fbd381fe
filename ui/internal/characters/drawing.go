package characters

import (
	"html"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/ui/internal/scroller"
)

// drawing is all that the table's markup depends on.
type drawing struct {
	table            *api.CharacterTable
	origins          [2]string
	rows, columns    scroller.Span
	room             int // for a heading, in digits
	tiles            int // how many have come
	rational, powers bool
	selected         string
}

func (d drawing) headWidth() int {
	const markWidth, leastLabel = 24, 4
	return scroller.Pixels(min(max(d.table.RowWidth, leastLabel), d.room)) + markWidth
}

// fitted drops the first coordinates of a label that is too long, since neighbours differ in the last. It also returns
// the attribute that then gives the whole.
func (d drawing) fitted(label string) (text, title string) {
	head, rest, _ := strings.Cut(label, "(")
	// A comma or a bracket is two thirds of a digit wide.
	tooLong := func(extra int) bool { return 3*(len(head)/2+len(rest)+extra)-strings.Count(rest, ",") > 3*d.room }
	if !tooLong(0) {
		return label, ""
	}
	for tooLong(3) && strings.Contains(rest, ",") {
		_, rest, _ = strings.Cut(rest, ",")
	}
	return head + "(…," + rest, ` title="` + html.EscapeString(label) + `"`
}

// headCell returns a cell of the head that holds a label.
func (d drawing) headCell(tag, attributes, label string) string {
	text, title := d.fitted(label)
	return "<" + tag + attributes + title + ">" + html.EscapeString(text) + "</" + tag + ">"
}

// fill describes the part of the table that is near the view.
func (d drawing) fill(f *scroller.Frame, tiles map[[2]int]*api.CharacterTable) {
	const side = scroller.TileSize
	tileAt := func(i, j int) *api.CharacterTable { return tiles[[2]int{i - i%side, j - j%side}] }
	titles := []string{"class", "size"}
	if d.rational {
		titles[0] = "division"
	}
	for _, p := range d.table.Primes {
		if d.powers {
			titles = append(titles, strconv.Itoa(p)+"P")
		}
	}
	for line, title := range titles {
		f.Head(`<th scope="row">`+title+"</th>", func(j int) string {
			switch t := tileAt(d.rows.From, j); {
			case t == nil:
				return "<td></td>"
			case line == 0:
				return d.headCell("th", ` scope="col"`, t.Columns[j%side].Label)
			case line == 1:
				return "<td>" + html.EscapeString(string(t.Columns[j%side].Size)) + "</td>"
			default:
				return d.headCell("td", "", t.Columns[j%side].Powers[line-2])
			}
		})
	}
	cells := map[string]string{"0": `<td class="zero">0</td>`}
	for i := d.rows.From; i < d.rows.To; i++ {
		attributes, heading := "", "<th></th>"
		if t := tileAt(i, d.columns.From); t != nil {
			if heading = d.heading(t.Rows[i%side]); t.Rows[i%side].Label == d.selected {
				attributes = ` class="selected"`
			}
		}
		f.Row(i, attributes, heading, func(j int) string {
			value := ""
			if t := tileAt(i, j); t != nil {
				value = t.Values[t.Cells[i%side][j%side]]
			}
			if cells[value] == "" {
				cells[value] = cell(value)
			}
			return cells[value]
		})
	}
}

// heading gives a row's label with its type or its Schur index.
func (d drawing) heading(row api.CharacterRow) string {
	mark, meaning := "HCR"[row.Indicator+1:][:1], typeWords(row.Indicator)
	if m := row.SchurIndex; m != nil && m.Lower == m.Upper {
		mark, meaning = string(m.Lower), "Schur index "+string(m.Lower)
	} else if m != nil {
		mark, meaning = "?", "Schur index unknown"
	}
	emphasis := "small"
	if row.SchurIndex != nil && mark != "1" || row.Indicator < 0 {
		emphasis = "b"
	}
	text, attributes := d.fitted(row.Label)
	if d.table.Size > scroller.WholeSize && row.Label != d.selected {
		attributes += ` tabindex="-1"`
	}
	return `<th scope="row"><button type="button" data-character="` + html.EscapeString(row.Label) + `" aria-pressed="` + strconv.FormatBool(row.Label == d.selected) +
		`"` + attributes + "><span>" + string(labelMarkup(text)) + "</span><" + emphasis + ` title="` + meaning + `">` + mark + "</" + emphasis + "></button></th>"
}

// cell typesets a value. A very long one may be cut short, so it has a tooltip.
func cell(value string) string {
	if len(value) > 60 {
		return `<td title="` + html.EscapeString(value) + `">` + string(typeset(value)) + "</td>"
	}
	return "<td>" + string(typeset(value)) + "</td>"
}
