package ops

import (
	"slices"
	"strconv"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/core/internal/edition"
	"groupscope/core/internal/group"
	"groupscope/core/internal/marks"
	"groupscope/core/internal/work"
)

func init() {
	register(tableOfMarks)
	register(marksTile)
}

// maxMarksTile is the longest side of a tile.
const maxMarksTile = 256

var (
	marksMemo       dossier.Memo[*marks.Table]
	compositionMemo dossier.Memo[[]group.Group]
	marksViewsMemo  dossier.Memo[map[int]*marksView]
)

func marksOf(d *dossier.Dossier) *marks.Table {
	return marksMemo.Get(d, func() *marks.Table { return marks.ByCounting(d.Lattice().Group) })
}

func compositionSeries(d *dossier.Dossier) []group.Group {
	return compositionMemo.Get(d, func() []group.Group { return marks.CompositionSeries(d.Lattice().Group) })
}

func tableOfMarks(shelf *dossier.Shelf, q api.MarksRequest) *api.Marks {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	d, result := shelf.Open(q.Group), new(api.Marks)
	var t *marks.Table
	switch q.Method {
	case "", "counting":
		t = marksOf(d)
	case "extension":
		var effort marks.Effort
		t, effort = marks.ByExtension(compositionSeries(d))
		result.Effort = new(api.MarksEffort(effort))
	default:
		work.Fail(api.Invalid, "%.40q is not a method; the methods are extension and counting", q.Method)
	}
	labels := d.Lattice().Labels
	for k, row := range t.Rows {
		pairs := make([][2]string, len(row))
		for i, mark := range row {
			pairs[i] = [2]string{labels[mark.Class], strconv.Itoa(int(mark.Count))}
		}
		result.Classes = append(result.Classes, api.MarksRow{Label: labels[k], Order: api.NewInt(t.Order(k)), Count: api.NewInt(t.Count(k)), Marks: pairs})
	}
	return result
}

// marksView is the table of a term of the composition series, arranged along the terms below it.
type marksView struct {
	*marks.Table
	sorted []int
	blue   int
}

func viewOfMarks(d *dossier.Dossier, depth int) *marksView {
	views := marksViewsMemo.Get(d, func() map[int]*marksView { return map[int]*marksView{} })
	if views[depth] == nil {
		series := compositionSeries(d)
		if depth < 0 || depth >= len(series) {
			work.Fail(api.Invalid, "the depth in this composition series is from 0 to %d", len(series)-1)
		}
		series = series[:len(series)-depth]
		v := new(marksView)
		if depth == 0 {
			v.Table = marksOf(d)
		} else {
			v.Table = marks.ByCounting(series[len(series)-1])
		}
		v.sorted, v.blue = v.Along(series)
		views[depth] = v
	}
	return views[depth]
}

func marksClass(d *dossier.Dossier, class int) api.MarksClass {
	ref := d.SubgroupRef(class)
	return api.MarksClass{Label: d.Lattice().Labels[class], Name: ref.Name, Order: ref.Order}
}

func marksTile(shelf *dossier.Shelf, q api.MarksTileRequest) *api.MarksTile {
	if !edition.Whole {
		panic(edition.Fetch())
	}
	d := shelf.Open(q.Group)
	v := viewOfMarks(d, q.Depth)
	if q.Side < 1 || q.Side > maxMarksTile || min(q.Row, q.Column) < 0 || max(q.Row, q.Column) >= v.Len() {
		work.Fail(api.Invalid, "a tile has a side from 1 to %d, and starts at a row and a column from 0 to %d", maxMarksTile, v.Len()-1)
	}
	named := func(class int) api.MarksClass {
		if q.Depth > 0 {
			class = d.Lattice().Of(v.Representative(class))
		}
		return marksClass(d, class)
	}
	tile := &api.MarksTile{Size: v.Len(), Blue: v.blue}
	for _, term := range slices.Backward(compositionSeries(d)) {
		tile.Series = append(tile.Series, marksClass(d, d.Lattice().Of(term)))
	}
	columns := v.sorted[q.Column:min(q.Column+q.Side, v.Len())]
	for _, h := range columns {
		tile.Columns = append(tile.Columns, named(h))
	}
	for i, k := range v.sorted[q.Row:min(q.Row+q.Side, v.Len())] {
		shelf.Meter().Progress("Naming subgroups", i, q.Side)
		row, cells := v.Rows[k], make([]int, len(columns))
		if q.Dress {
			row = v.Dress(k)
		}
		for j, h := range columns {
			cells[j] = marks.At(row, h)
		}
		tile.Rows, tile.Cells, tile.Weyl = append(tile.Rows, named(k)), append(tile.Cells, cells), append(tile.Weyl, v.Weyl(k))
	}
	return tile
}
