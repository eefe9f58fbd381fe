package characters

import (
	"html"
	"strconv"

	"groupscope/core/api"
	"groupscope/ui/internal/scroller"
)

// drawing is all that the table's markup depends on.
type drawing struct {
	table            *api.CharacterTable
	origins          [2]string
	rows, columns    scroller.Span
	tiles            int // how many have come
	rational, powers bool
	selected         string
}

func (d drawing) headWidth() int {
	const markWidth, leastLabel = 24, 4
	return min(scroller.Pixels(max(d.table.RowWidth, leastLabel))+markWidth, 200)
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
				return `<th scope="col">` + html.EscapeString(t.Columns[j%side].Label) + "</th>"
			case line == 1:
				return "<td>" + html.EscapeString(string(t.Columns[j%side].Size)) + "</td>"
			default:
				return "<td>" + html.EscapeString(t.Columns[j%side].Powers[line-2]) + "</td>"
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
	return `<th scope="row"><button type="button" data-character="` + html.EscapeString(row.Label) + `" aria-pressed="` + strconv.FormatBool(row.Label == d.selected) +
		`"><span>` + string(labelMarkup(row.Label)) + "</span><" + emphasis + ` title="` + meaning + `">` + mark + "</" + emphasis + "></button></th>"
}

// cell typesets a value. A very long one may be cut short, so it has a tooltip.
func cell(value string) string {
	if len(value) > 60 {
		return `<td title="` + html.EscapeString(value) + `">` + string(typeset(value)) + "</td>"
	}
	return "<td>" + string(typeset(value)) + "</td>"
}
