// Package query reads LMFDB's search parameters and the syntax of their values.
package query

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/notation"
	"groupscope/core/internal/work"
)

// The limits on a query's length in bytes, and on the rows of one page.
const (
	maxLength = 100_000
	MaxCount  = 10_000
)

const defaultCount = 50

// Pair is a parameter with its value, which is not empty.
type Pair struct{ Key, Value string }

// Query is a list of parameters. Conditions that share a key must all hold.
type Query struct {
	Pairs []Pair
	path  string // of an address
}

// shared lists the parameters that set no condition.
var shared = strings.Fields("count start sort_order sort_dir showcol hidecol search_type hst x-axis y-axis color")

// Parse reads a query string, or an address that ends with one.
func Parse(text string) Query {
	if len(text) > maxLength {
		work.Limit("a query may have at most %d bytes", maxLength)
	}
	var q Query
	text = strings.TrimSpace(text)
	if path, rest, found := strings.Cut(text, "?"); !strings.Contains(path, "=") && (found || strings.Contains(path, "/")) {
		q.path, text = strings.TrimSuffix(path, "/"), rest
	}
	for part := range strings.SplitSeq(text, "&") {
		key, value, assigned := strings.Cut(part, "=")
		key, value = unescape(key), unescape(value)
		if !assigned && key != "" {
			work.Fail(api.Syntax, "%.60q has no value; a query is written as in order=36&nilpotent=yes", key)
		}
		if value != "" {
			q.Pairs = append(q.Pairs, Pair{key, value})
		}
	}
	return q
}

func unescape(text string) string {
	pieces := strings.Split(strings.ReplaceAll(text, "+", " "), "%")
	for i, piece := range pieces[1:] {
		pieces[i+1] = "%" + piece
		if code, err := strconv.ParseUint(piece[:min(2, len(piece))], 16, 8); err == nil && len(piece) > 1 {
			pieces[i+1] = string([]byte{byte(code)}) + piece[2:]
		}
	}
	return strings.TrimSpace(strings.ToValidUTF8(strings.Join(pieces, ""), "\uFFFD"))
}

// String returns the query on one line of printable ASCII.
func (q Query) String() string {
	var text []byte
	for i, p := range q.Pairs {
		if i > 0 {
			text = append(text, '&')
		}
		for k, b := range []byte(p.Key + "=" + p.Value) {
			if k != len(p.Key) && (b <= ' ' || b > '~' || strings.IndexByte(`&=+%#?"\`, b) >= 0) {
				text = fmt.Appendf(text, "%%%02X", b)
			} else {
				text = append(text, b)
			}
		}
	}
	return string(text)
}

// Get returns the last value of a parameter, or "".
func (q Query) Get(key string) (value string) {
	for _, p := range q.Pairs {
		if p.Key == key {
			value = p.Value
		}
	}
	return value
}

// Kind returns what an address's path or search_type says to look for, or "" if they do not tell.
func (q Query) Kind() api.SearchKind {
	hint := strings.ToLower(q.path[strings.LastIndexByte(q.path, '/')+1:] + " " + q.searchType())
	switch {
	case strings.Contains(hint, "subgroup"):
		return api.SubgroupSearch
	case strings.Contains(hint, "character"):
		return api.CharacterSearch
	case strings.Contains(hint, "class"):
		return api.ClassSearch
	}
	return ""
}

// searchType falls back on hst, which is how LMFDB's form remembers it.
func (q Query) searchType() string {
	if value := q.Get("search_type"); value != "" {
		return value
	}
	return q.Get("hst")
}

// IsRandom reports whether the query asks for one match at random.
func (q Query) IsRandom() bool { return strings.HasPrefix(q.searchType(), "Random") }

// IsDiagram reports whether the query asks for a scatter plot.
func (q Query) IsDiagram() bool { return q.searchType() == "Diagram" }

// IsReversed reports whether the query asks for the opposite order.
func (q Query) IsReversed() bool { return q.Get("sort_dir") == "op" }

// Conditions checks the query against a kind of search and its parameters, and returns the pairs that set conditions.
func (q Query) Conditions(kind api.SearchKind, parameters []string) (conditions []Pair) {
	if other := q.Kind(); other != "" && other != kind {
		work.Fail(api.Invalid, "this query searches for %s, not %s; its op is search_%[1]s", other, kind)
	}
	for _, p := range q.Pairs {
		switch {
		case slices.Contains(parameters, p.Key):
			conditions = append(conditions, p)
		case p.Key == "sort_dir":
			q.OneOf(p, []string{"op"})
		case p.Key == "search_type" || p.Key == "hst":
			types := strings.Fields("List Random Subgroups RandomSubgroup ComplexCharacters RandomComplexCharacter ConjugacyClasses")
			if kind == api.GroupSearch {
				types = append(types, "Diagram")
			}
			q.OneOf(p, types)
		case !slices.Contains(shared, p.Key):
			failure := work.Errorf(api.Invalid, "the search for %s has no parameter %.60q", kind, p.Key)
			nearest := notation.Nearest(p.Key, slices.Concat(parameters, shared))
			for _, key := range nearest {
				failure.Suggestions = append(failure.Suggestions, q.replaced(p, Pair{key, p.Value}))
			}
			if nearest == nil {
				failure.Message += "; its parameters are " + strings.Join(parameters, ", ")
			}
			panic(failure)
		}
	}
	return conditions
}

// OneOf returns the place of a pair's value among those allowed.
func (q Query) OneOf(p Pair, allowed []string) int {
	if place := slices.Index(allowed, p.Value); place >= 0 {
		return place
	}
	failure := work.Errorf(api.Invalid, "%s cannot be %.60q; it may be %s", p.Key, p.Value, strings.Join(allowed, ", "))
	for _, value := range notation.Nearest(p.Value, allowed) {
		failure.Suggestions = append(failure.Suggestions, q.replaced(p, Pair{p.Key, value}))
	}
	panic(failure)
}

func (q Query) replaced(old, with Pair) string {
	pairs := slices.Clone(q.Pairs)
	if place := slices.Index(pairs, old); place >= 0 {
		pairs[place] = with
	}
	return Query{Pairs: pairs}.String()
}

// Page returns how many rows to skip and to list. A limit that is given overrides the query's count.
func (q Query) Page(limit *int) (start, count int) {
	number := func(key string, otherwise int) int {
		if q.Get(key) == "" {
			return otherwise
		}
		n, err := strconv.Atoi(q.Get(key))
		if err != nil || n < 0 {
			work.Fail(api.Invalid, "%s is a number from 0, not %.40q", key, q.Get(key))
		}
		return n
	}
	if start, count = number("start", 0), number("count", defaultCount); limit != nil {
		count = *limit
	}
	if count < 0 {
		work.Fail(api.Invalid, "limit is not negative")
	}
	if count > MaxCount {
		work.Limit("a page has at most %d rows; ask for more with start, or export them all", MaxCount)
	}
	return start, count
}

// Shown returns the places of the columns that showcol and hidecol choose. A column that is not known changes no
// result, so it is only noted.
func (q Query) Shown(columns []api.SearchColumn) (shown []int, notes []string) {
	names := func(key string) []string {
		return strings.FieldsFunc(q.Get(key), func(r rune) bool { return r == '.' })
	}
	show, hide := names("showcol"), names("hidecol")
	for i, column := range columns {
		if (column.Default || slices.Contains(show, column.Name)) && !slices.Contains(hide, column.Name) {
			shown = append(shown, i)
		}
	}
	for _, name := range show {
		if name != "label" && name != "name" && !slices.ContainsFunc(columns, func(c api.SearchColumn) bool { return c.Name == name }) {
			notes = append(notes, fmt.Sprintf("There is no column %.40q to show.", name))
		}
	}
	return shown, notes
}
