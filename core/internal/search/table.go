package search

import (
	"cmp"
	"slices"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/index"
	"groupscope/core/internal/search/query"
	"groupscope/core/internal/work"
)

// maxBuckets is the most values that an axis shows one by one.
const maxBuckets = 16

// axis sorts the codes of a column into buckets.
type axis struct {
	column   *index.Column
	buckets  []api.Bucket
	bucketOf []int // by code
}

// CrossTable counts the groups that match by two columns.
func (s *Searcher) CrossTable(request api.CrossTableRequest) *api.CrossTable {
	q := query.Parse(request.Query)
	query.Query{}.OneOf(query.Pair{Key: "rows", Value: request.Rows}, fieldNames(false))
	query.Query{}.OneOf(query.Pair{Key: "columns", Value: request.Columns}, fieldNames(false))
	if request.Rows == request.Columns {
		work.Fail(api.Invalid, "the rows and the columns of a cross-table must differ")
	}
	if request.RowBuckets != nil && (kindOf(request.Rows) != index.Integer || len(request.RowBuckets) > 100) {
		work.Fail(api.Invalid, "row_buckets holds at most 100 ranges, and is for a column of numbers")
	}
	positions := s.find(q).positions
	rows, columns := s.axis(q, request.Rows, positions, request.RowBuckets), s.axis(q, request.Columns, positions, nil)
	table := &api.CrossTable{Total: len(positions), Rows: rows.buckets, Columns: columns.buckets, Counts: make([][]int, len(rows.buckets))}
	for i := range table.Counts {
		table.Counts[i] = make([]int, len(columns.buckets))
	}
	for _, position := range positions {
		table.Counts[rows.bucketOf[rows.column.Codes[position]]][columns.bucketOf[columns.column.Codes[position]]]++
	}
	return table
}

func (s *Searcher) axis(q query.Query, name string, positions []int32, ranges []string) *axis {
	c := s.Column(name)
	a := &axis{column: c, buckets: []api.Bucket{}, bucketOf: make([]int, len(c.Values))}
	counts := make([]int, len(c.Values))
	for _, position := range positions {
		counts[c.Codes[position]]++
	}
	add := func(value, title string, codes []int) {
		bucket := api.Bucket{Value: value, Title: title}
		for _, code := range codes {
			a.bucketOf[code] = len(a.buckets)
			bucket.Total += counts[code]
		}
		if bucket.Total > 0 {
			a.buckets = append(a.buckets, bucket)
		}
	}
	var present, unknown []int
	for code, count := range counts {
		if c.Values[code] == index.Unknown {
			unknown = append(unknown, code)
		} else if count > 0 {
			present = append(present, code)
		}
	}
	if ranges == nil && kindOf(name) == index.Integer && len(present) > maxBuckets {
		ranges = evenRanges(c, present, counts)
	}
	if ranges == nil {
		commonest := slices.Clone(present)
		slices.SortFunc(commonest, func(i, j int) int { return cmp.Or(counts[j]-counts[i], i-j) })
		commonest = commonest[:min(len(commonest), maxBuckets)]
		for _, code := range take(&present, func(code int) bool { return slices.Contains(commonest, code) }) {
			add(c.Values[code], s.title(name, c.Values[code]), []int{code})
		}
	}
	for _, text := range ranges {
		set := query.Pair{Key: "row_buckets", Value: text}.Integers()
		codes, value := take(&present, func(code int) bool { return set.Has(c.Values[code]) }), text
		if q.Get(name) != "" { // the bucket's value will stand in for the query's, so it must ask for no more
			values := make([]string, len(codes))
			for i, code := range codes {
				values[i] = c.Values[code]
			}
			value = strings.Join(values, ",")
		}
		add(value, s.title(name, text), codes)
	}
	add(query.Unknown, "unknown", unknown)
	add("", "all others", present)
	return a
}

// take moves the codes that fit out of a list.
func take(codes *[]int, fits func(int) bool) (taken []int) {
	*codes = slices.DeleteFunc(*codes, func(code int) bool {
		fit := fits(code)
		if fit {
			taken = append(taken, code)
		}
		return fit
	})
	return taken
}

// evenRanges cuts some codes into at most maxBuckets runs, of about equally many groups.
func evenRanges(c *index.Column, codes, counts []int) (ranges []string) {
	left := 0
	for _, code := range codes {
		left += counts[code]
	}
	for len(codes) > 0 {
		share, length := (left-1)/(maxBuckets-len(ranges))+1, 0
		for taken := 0; length < len(codes) && taken < share; length++ {
			taken, left = taken+counts[codes[length]], left-counts[codes[length]]
			if c.Values[codes[length]] == "-1" {
				share = 0
			}
		}
		text := c.Values[codes[0]]
		if length > 1 {
			text += "-" + c.Values[codes[length-1]]
		}
		ranges, codes = append(ranges, text), codes[length:]
	}
	return ranges
}

func (s *Searcher) title(name, value string) string {
	switch cell, kind := s.cell(name, value), kindOf(name); {
	case kind == index.Group && cell.Text == "":
		return "order " + value
	case kind == index.Group:
		return cell.Text + " (" + value + ")"
	case value == "-1":
		return "none"
	case strings.HasSuffix(value, "-"):
		return strings.TrimSuffix(value, "-") + " or more"
	default:
		return cmp.Or(cell.Text, strings.ReplaceAll(value, "-", "–"))
	}
}

// maxPoints is the most distinct points of a scatter plot.
const maxPoints = 5000

// plot gathers the distinct points of a scatter plot, in the order of their first groups.
func (s *Searcher) plot(q query.Query, positions []int32) *api.SearchPlot {
	plot := &api.SearchPlot{Points: []api.PlotPoint{}}
	all := columns()
	choose := func(key, otherwise string, heading *api.SearchColumn) *index.Column {
		name := cmp.Or(q.Get(key), otherwise)
		q.OneOf(query.Pair{Key: key, Value: name}, slices.DeleteFunc(fieldNames(false), func(other string) bool {
			return key != "color" && kindOf(other) != index.Integer
		}))
		*heading = all[slices.IndexFunc(all, func(c api.SearchColumn) bool { return c.Name == name })]
		return s.Column(name)
	}
	x, y, color := choose("x-axis", "order", &plot.X), choose("y-axis", "exponent", &plot.Y), choose("color", "type", &plot.Color)
	places := map[int]int{}
	for _, position := range positions {
		key := int(x.Codes[position])<<40 | int(y.Codes[position])<<20 | int(color.Codes[position])
		place, seen := places[key]
		if !seen {
			if place = len(plot.Points); place == maxPoints {
				work.Limit("a plot has at most %d distinct points; narrow the search", maxPoints)
			}
			places[key] = place
			plot.Points = append(plot.Points, api.PlotPoint{X: x.Value(int(position)), Y: y.Value(int(position)), Color: color.Value(int(position))})
		}
		plot.Points[place].Count++
	}
	return plot
}
