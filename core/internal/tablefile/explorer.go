package tablefile

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"groupscope/core/api"
	"groupscope/core/internal/work"
)

// readExplorerXML reads Group Explorer's multtable/row, which count from 0, and the names of its first
// representation. It reads tokens only, so no entity is expanded and nothing else is fetched.
func readExplorerXML(text string) *Table {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var path, names []string
	var rows [][]byte
	representations := 0
	inside := func(parent, child string) bool {
		return len(path) > 1 && path[len(path)-2] == parent && path[len(path)-1] == child
	}
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			work.Fail(api.Syntax, "%v", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch path = append(path, token.Name.Local); {
			case inside("multtable", "row"):
				rows = append(rows, nil)
				checkOrder(len(rows))
			case token.Name.Local == "representation":
				representations++
			case inside("representation", "element") && representations == 1:
				if i := slices.IndexFunc(token.Attr, func(a xml.Attr) bool { return a.Name.Local == "text" }); i >= 0 {
					names = append(names, token.Attr[i].Value)
				}
			}
		case xml.EndElement:
			path = path[:max(len(path)-1, 0)]
		case xml.CharData:
			if inside("multtable", "row") {
				rows[len(rows)-1] = append(rows[len(rows)-1], token...)
			}
		}
	}
	if len(path) > 0 {
		work.Fail(api.Syntax, "this XML ends inside <%.40s>; the file may be cut short", path[len(path)-1])
	}
	if rows == nil {
		work.Fail(api.Invalid, "this XML has no multtable with rows, as Group Explorer's .group files do")
	}
	numbers := make([][]int, len(rows))
	for i, row := range rows {
		for field := range strings.FieldsSeq(string(row)) {
			n, err := strconv.Atoi(field)
			if err != nil {
				work.Fail(api.Invalid, "row %d of the multtable holds %.40q, which is not a number", i+1, field)
			}
			numbers[i] = append(numbers[i], n)
		}
	}
	return Numbered(numbers, 0).named(names)
}

// readExplorerJSON reads the same table from a JSON object.
func readExplorerJSON(text string) *Table {
	var file struct {
		Multtable [][]int `json:"multtable"`
	}
	if err := json.Unmarshal([]byte(text), &file); err != nil {
		work.Fail(api.Syntax, "this JSON has no multtable that can be read: %v", err)
	}
	return Numbered(file.Multtable, 0)
}

// named gives the elements names, if there is one for each and no two agree.
func (t *Table) named(names []string) *Table {
	for i, name := range names {
		names[i] = tidy(name)
	}
	distinct := slices.Compact(slices.Sorted(slices.Values(names)))
	if len(names) == len(t.Names) && len(distinct) == len(names) && distinct[0] != "" {
		t.Names = names
	}
	return t
}
