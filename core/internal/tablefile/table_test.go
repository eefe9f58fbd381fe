package tablefile

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"groupscope/core/api"
	"groupscope/core/internal/grouptest"
	"groupscope/core/internal/perm"
	"groupscope/core/internal/work"
)

func read(file string) (g *Group, failure *api.Error) {
	failure = work.Run(func() {
		text, _ := Decode([]byte(file))
		table := Read(nil, text)
		if table == nil {
			work.Fail(api.Syntax, "no table")
		}
		g = table.Group(nil)
	})
	return g, failure
}

func sample(t testing.TB, name string) string {
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

func wide(text string) string {
	var file []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		file = append(file, byte(unit), byte(unit>>8))
	}
	return string(file)
}

func TestWaysToSaveOneTable(t *testing.T) {
	plain := sample(t, "s3.csv")
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(plain) }
	header, body, _ := strings.Cut(plain, "\n")
	want, _ := read(plain)
	if want == nil || !slices.Equal(want.Names, strings.Fields("e r r² s rs r²s")) || want.Generators[0].Commutes(want.Generators[1]) {
		t.Fatalf("the sample is read as %v", want)
	}
	for name, file := range map[string]string{
		"semicolons and CRLF":   with(",", ";", "\n", "\r\n"),
		"old Mac line ends":     with("\n", "\r"),
		"UTF-16 with tabs":      wide("\ufeff" + with(",", "\t")),
		"UTF-16 without a mark": wide(plain),
		"Windows-1252":          with("²", "\xb2"),
		"an empty corner":       "\ufeff" + with("*", ""),
		"a title and a footer":  "sep=,\nThe group S3,,,,,,\n,,,,,,\n" + plain + "\nby a student,,,,,,\n",
		"empty margins":         with("\n", ",,\n,"),
		"quotes":                `"` + strings.TrimSuffix(with(",", `", "`, "\n", "\"\n\""), `"`),
		"a column of remarks":   with("\n", ",remark\n"),
		"capital headers":       strings.ToUpper(header) + "\n" + body,
		"Markdown":              "|" + strings.ReplaceAll(header, ",", "|") + "|\n|---|---|\n" + strings.ReplaceAll(body, ",", " | "),
		"LaTeX":                 "\\begin{tabular}{c|c}\n" + with(",", "$ & $", "\n", "\\\\ \\hline\n") + "\\end{tabular}",
		"Sage":                  strings.ReplaceAll(header+"\n +------\n"+strings.ReplaceAll(body, "\ne,", "\ne|"), ",", " "),
		"no headers":            "e,r,r²,s,rs,r²s\nr,r²,e,rs,r²s,s\nr²,e,r,r²s,s,rs\ns,r²s,rs,e,r²,r\nrs,s,r²s,r,e,r²\nr²s,rs,s,r²,r,e",
		"Group Explorer":        sample(t, "s3.group"),
	} {
		if got, failure := read(file); failure != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%s: got %v, %v", name, got, failure)
		}
	}
}

func TestWitnesses(t *testing.T) {
	for file, want := range map[string]string{
		"0 1 2 3 4\n1 0 3 4 2\n2 4 0 1 3\n3 2 4 0 1\n4 3 1 2 0": "not associative, as (1·1)·2 = 2, but 1·(1·2) = 4",
		"0,2,1\n1,0,2\n2,1,0":                "no identity, as only 0 has 0·0 = 0, but 0·1 = 2",
		"x,0,1\n0,0,0\n1,0,1":                "0·0 and 0·1 are both 0",
		",e,a\ne,e,a\na,a,b":                 `on line 3, a·a = "b"`,
		",e,a,b\ne,e,a,b\na,a,b,e\nb,b,e":    "line 4 of the table has 3 filled cells",
		"O,1,2\n1,2,0\n2,0,1":                `its first cell should be "0"; if it has, then on line 2, 1·2 = "0"`,
		",a,b\na,b,e\nb,e,a":                 `its first cell should be "e"`,
		"e,a,b,c\na,e,c,b":                   "2 rows of 4 cells",
		"<group><multtable><row>0 1</row>":   "cut short",
		"<group><name>S3</name></group>":     "no multtable",
		`{"multtable": [[0,1],[1,2]]}`:       "1·1 = 2, which is not among",
		"PK\x03\x04":                         "save the table as CSV",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHD": "not a text file",
	} {
		if _, failure := read(file); failure == nil || !strings.Contains(failure.Message, want) {
			t.Errorf("%q: got %v, want %q", file, failure, want)
		}
	}
}

// Among Latin squares, Light's test must agree with trying every triple.
func TestAssociativityAgainstBruteForce(t *testing.T) {
	grouptest.Check(t, 200, func(t *rapid.T) {
		n := 2 * rapid.IntRange(2, 6).Draw(t, "half")
		rows := make([][]int, n)
		for x := range n {
			for y := range n {
				rows[x] = append(rows[x], (x+y)%n)
			}
		}
		// Turning a 2×2 subsquare keeps the square Latin, and away from the border keeps the identity.
		if x, y := rapid.IntRange(0, n/2-1).Draw(t, "x"), rapid.IntRange(1, n/2-1).Draw(t, "y"); x > 0 {
			for _, row := range [][]int{rows[x], rows[x+n/2]} {
				row[y], row[y+n/2] = row[y+n/2], row[y]
			}
		}
		associative := true
		for i := range n * n * n {
			x, y, z := i%n, i/n%n, i/n/n
			associative = associative && rows[rows[x][y]][z] == rows[x][rows[y][z]]
		}
		if failure := work.Run(func() { Numbered(rows, 0).Group(nil) }); (failure == nil) != associative {
			t.Fatalf("%v: associative is %v, but got %v", rows, associative, failure)
		}
	})
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{sample(f, "s3.csv"), sample(f, "s3.group"), "1 2\n2 1", ",a\na,a", `{"multtable":[[0]]}`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		g, failure := read(file)
		if failure != nil && failure.Code == api.Internal {
			t.Fatal(failure)
		}
		if failure == nil && perm.New(nil, len(g.Names), g.Generators).Order().Int64() != int64(len(g.Names)) {
			t.Fatalf("%v is not a regular group", g)
		}
	})
}
