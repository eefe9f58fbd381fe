package characters

import (
	"html"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"groupscope/core/api"
)

// drawing is all that the table's markup depends on.
type drawing struct {
	table            *api.CharacterTable
	origins          [2]string
	rows, columns    span
	tiles            int // how many have come
	rational, powers bool
	selected         string
}

// markup returns a table of the full size, in which empty rows and columns stand for all that is not drawn. Sizes
// are attributes, since a content security policy ignores styles here.
func (d drawing) markup(rows, columns axis, tiles map[[2]int]*api.CharacterTable) vugu.HTML {
	var out strings.Builder
	write := func(parts ...string) {
		for _, part := range parts {
			out.WriteString(part)
		}
	}
	tileAt := func(i, j int) *api.CharacterTable { return tiles[[2]int{i - i%tileSize, j - j%tileSize}] }
	const markWidth, leastLabel = 24, 4
	headWidth := min(pixels(max(d.table.RowWidth, leastLabel))+markWidth, 200)
	before, after := columns.start(d.columns.from), columns.length()-columns.start(d.columns.to)
	// gaps writes what stands for the columns on either side, around what is drawn between them.
	gaps := func(gap func(width int) string, column func(j int)) {
		if before > 0 {
			write(gap(before))
		}
		for j := d.columns.from; j < d.columns.to; j++ {
			column(j)
		}
		if after > 0 {
			write(gap(after))
		}
	}
	col := func(width int) string { return `<col width="` + strconv.Itoa(width) + `">` }
	blank := func(int) string { return `<td aria-hidden="true"></td>` }
	skipRows := func(height int) {
		if height > 0 {
			write(`<tr class="gap" aria-hidden="true"><td height="`, strconv.Itoa(height), `"></td></tr>`)
		}
	}

	titles := []string{"class", "size"}
	if d.rational {
		titles[0] = "division"
	}
	for _, p := range d.table.Primes {
		if d.powers {
			titles = append(titles, strconv.Itoa(p)+"P")
		}
	}
	write(`<table width="`, strconv.Itoa(headWidth+columns.length()), `" aria-rowcount="`, strconv.Itoa(len(titles)+d.table.Size), `"><colgroup>`, col(headWidth))
	gaps(col, func(j int) { write(col(columns.start(j+1) - columns.start(j))) })
	write("</colgroup><thead>")
	for line, title := range titles {
		write(`<tr><th scope="row">`, title, "</th>")
		gaps(blank, func(j int) {
			switch t := tileAt(d.rows.from, j); {
			case t == nil:
				write("<td></td>")
			case line == 0:
				write(`<th scope="col">`, html.EscapeString(t.Columns[j%tileSize].Label), "</th>")
			case line == 1:
				write("<td>", html.EscapeString(string(t.Columns[j%tileSize].Size)), "</td>")
			default:
				write("<td>", html.EscapeString(t.Columns[j%tileSize].Powers[line-2]), "</td>")
			}
		})
		write("</tr>")
	}
	write("</thead><tbody>")
	skipRows(rows.start(d.rows.from))
	cells := map[string]string{"0": `<td class="zero">0</td>`}
	for i := d.rows.from; i < d.rows.to; i++ {
		write(`<tr aria-rowindex="`, strconv.Itoa(len(titles)+i+1), `"`)
		if t := tileAt(i, d.columns.from); t == nil {
			write("><th></th>")
		} else {
			write(d.heading(t.Rows[i%tileSize]))
		}
		gaps(blank, func(j int) {
			value := ""
			if t := tileAt(i, j); t != nil {
				value = t.Values[t.Cells[i%tileSize][j%tileSize]]
			}
			if cells[value] == "" {
				cells[value] = cell(value)
			}
			write(cells[value])
		})
		write("</tr>")
	}
	skipRows(rows.length() - rows.start(d.rows.to))
	return vugu.HTML(out.String() + "</tbody></table>")
}

// heading ends a row's start tag, and gives its label with its type or its Schur index.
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
	return `><th scope="row"><button type="button" data-character="` + html.EscapeString(row.Label) + `" aria-pressed="` + strconv.FormatBool(row.Label == d.selected) +
		`"><span>` + string(labelMarkup(row.Label)) + "</span><" + emphasis + ` title="` + meaning + `">` + mark + "</" + emphasis + "></button></th>"
}

// cell typesets a value. A very long one may be cut short, so it has a tooltip.
func cell(value string) string {
	if len(value) > 60 {
		return `<td title="` + html.EscapeString(value) + `">` + string(typeset(value)) + "</td>"
	}
	return "<td>" + string(typeset(value)) + "</td>"
}
