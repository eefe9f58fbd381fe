package ops

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"groupscope/core/api"
	"groupscope/core/internal/dossier"
	"groupscope/static"
)

var characterShelf = dossier.NewShelf(static.Data())

func characterReply[R any](t *testing.T, request api.Request[R]) (reply api.Reply[R]) {
	t.Helper()
	line, err := api.Encode(request)
	if err == nil {
		err = json.Unmarshal(Answer(characterShelf, line), &reply)
	}
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

func characterResult[R any](t *testing.T, request api.Request[R]) *R {
	t.Helper()
	reply := characterReply(t, request)
	if reply.Error != nil {
		t.Fatalf("%+v: %v", request, reply.Error)
	}
	return reply.Result
}

// The degrees are the ATLAS's. Each group has pairs of characters that differ only on large classes.
func TestCharactersOfLargeGroups(t *testing.T) {
	for text, want := range map[string]string{
		"M12":      "[1 11 11 16 16 45 54 55 55 55 66 99 120 144 176]",
		"M22":      "[1 21 45 45 55 99 154 210 231 280 280 385]",
		"PSL(3,4)": "[1 20 35 35 35 45 45 63 63 64]",
		"Sz(8)":    "[1 14 14 35 35 35 64 65 65 65 91]",
	} {
		var degrees []int
		for _, row := range characterResult(t, api.CharactersRequest{Group: text}).Characters {
			degrees = append(degrees, row.Degree)
		}
		if fmt.Sprint(degrees) != want {
			t.Errorf("%s has the degrees %v, want %s", text, degrees, want)
		}
	}
}

// For q ≡ 3 modulo 4, Frobenius's table of PSL(2,q) has the degrees 1, (q−1)/2 twice, q, and (q−3)/4 times each of q ± 1.
func TestCharactersOfPSL2(t *testing.T) {
	var got []string
	for _, row := range characterResult(t, api.CharacterDegreesRequest{Group: "PSL(2,307)"}).Degrees {
		if row.Complex != "0" {
			got = append(got, string(row.Complex+"×"+row.Degree))
		}
	}
	if want := "[1×1 2×153 76×306 1×307 76×308]"; fmt.Sprint(got) != want {
		t.Errorf("the degrees are %v, want %s", got, want)
	}
}

// GAP gave the counts by degree and by indicator, and the number of Galois orbits.
func TestCharactersOfLargeSupersolvableGroups(t *testing.T) {
	for text, want := range map[string]string{
		"Hol(C243)":             "map[1:162 2:81 6:27 18:9 54:3 162:1] map[0:276 1:7] 25",
		"(C3 wr C3) x S3 x Q16": "map[1:72 2:90 3:64 4:27 6:80 12:24] map[-1:6 0:336 1:15] 162",
	} {
		table, degrees, indicators := characterTable(characterShelf.Open(text)), map[int]int{}, map[int]int{}
		for _, c := range table.Characters {
			degrees[c.Degree]++
			indicators[c.Indicator]++
		}
		if got := fmt.Sprint(degrees, indicators, len(table.Orbits)); got != want {
			t.Errorf("%s has %s, want %s", text, got, want)
		}
	}
}

func TestCharacterLabelsDoNotDependOnTheInput(t *testing.T) {
	file := func(text string) string {
		return characterResult(t, api.ExportCharactersRequest{Group: text, Format: "csv"}).Text
	}
	for _, text := range []string{"D4 x C3", "(1,2,3,4), (1,3)(5,6,7)", "<a,b | a^12, b^2, a^b = a^7>"} {
		if file(text) != file("24.10") {
			t.Errorf("%s has the table\n%s", text, file(text))
		}
	}
}

func TestRationalTableOf27x2HasDistinctRows(t *testing.T) {
	table := characterResult(t, api.CharacterTableRequest{Group: "27.2", Rational: true})
	distinct := map[string]bool{}
	for _, row := range table.Cells {
		distinct[fmt.Sprint(row)] = true
	}
	if table.Size != 8 || len(distinct) != 8 {
		t.Errorf("%d of %d rows are distinct, want 8", len(distinct), table.Size)
	}
}

func TestCharacterWindowsAreCutFromTheWhole(t *testing.T) {
	for _, text := range []string{"480.60", "C2 x C258"} {
		whole := characterResult(t, api.CharactersRequest{Group: text})
		row, column := len(whole.Classes)-3, 17
		window := characterResult(t, api.CharacterTableRequest{Group: text, Notation: api.GAPValues, Row: row, Column: column, Columns: 40})
		if len(window.Rows) != 3 || len(window.Columns) != 40 || !slices.Equal(window.Columns[0].Powers, whole.Classes[column].Powers) {
			t.Fatalf("%s has a window with the rows %v and the columns %v", text, window.Rows, window.Columns)
		}
		for i, cells := range window.Cells {
			for j, cell := range cells {
				if want := whole.Characters[row+i].Values[column+j]; window.Values[cell] != want {
					t.Fatalf("%s has %s in its window, want %s", text, window.Values[cell], want)
				}
			}
		}
	}
	far := characterResult(t, api.CharacterTableRequest{Group: "C1000000007 x C1000", Row: 1_000_000_006_999, Column: 3, Columns: 1})
	if got := far.Rows[0].Label + " " + far.Values[0]; got != "χ(1000000006999) ζ₁₀₀₀₀₀₀₀₀₇₀₀₀⁻³" {
		t.Errorf("the last character is %s", got)
	}
}

func TestCharacterFacts(t *testing.T) {
	c := characterResult(t, api.CharacterRequest{Group: "S4", Character: "2a"})
	if got := fmt.Sprint(c.Kernel.Group.Label, " ", c.Image.Label, " ", c.Faithful); got != "4.2 6.1 false" {
		t.Errorf("2a of S4 has %s", got)
	}
	if kernel := characterResult(t, api.SubgroupRequest{Group: "S4", Subgroup: c.Kernel.Label}); !kernel.Normal || kernel.Index != "6" {
		t.Errorf("the kernel %s is %+v", c.Kernel.Label, kernel)
	}
	// Feit's list of Schur indices has 2 for the character of degree 6 of PSU(3,3).
	for _, want := range [][3]string{{"Q8", "2a", "2"}, {"63.1", "3b", "3"}, {"63.1", "3a2", "1"}, {"PSU(3,3)", "6a", "2"}, {"M11", "10b1", "1"}} {
		if m := characterResult(t, api.CharacterRequest{Group: want[0], Character: want[1]}).SchurIndex; m.Lower != api.Int(want[2]) || m.Upper != m.Lower {
			t.Errorf("%s of %s has the Schur index %v, want %s", want[1], want[0], m, want[2])
		}
	}
	if c := characterResult(t, api.CharacterRequest{Group: "C6 x C600", Character: "3,100"}); c.Field != "Q(ζ₃)" || c.Kernel.Group.Name != "C600" {
		t.Errorf("got %+v", c)
	}
}

func TestALargeGroupListsItsSubgroupsOnlyOnRequest(t *testing.T) {
	q := api.CharacterRequest{Group: "S8", Character: "1b"}
	if kernel := characterResult(t, q).Kernel; kernel.Label != "commutator" || kernel.Group.Order != "20160" {
		t.Errorf("the sign's kernel is %+v", kernel)
	}
	q.ListSubgroups = true
	if kernel := characterResult(t, q).Kernel; !strings.HasPrefix(kernel.Label, "2.") || kernel.Group.Order != "20160" {
		t.Errorf("among all subgroups the sign's kernel is %+v", kernel)
	}
}

// The three signs of D4 have three kernels that S4 tells apart. Only that with the normal one induces no faithful character.
func TestInducedCharactersNameTheirKernels(t *testing.T) {
	var got []string
	labels := map[string]bool{}
	for _, sum := range characterResult(t, api.DecomposeCharacterRequest{Group: "S4", Kind: api.Induced, Subgroup: "sylow-2"}).Sums {
		got, labels[sum.Kernel.Label] = append(got, fmt.Sprint(sum.Kernel.Group.Label, sum.Constituents)), true
	}
	slices.Sort(got)
	if want := "[1.1[{3a 1} {3b 1}] 4.1[{3a 1}] 4.2[{1b 1} {2a 1}] 4.2[{3b 1}] 8.3[{1a 1} {2a 1}]]"; fmt.Sprint(got) != want || len(labels) != 5 {
		t.Errorf("got %v with the kernels %v, want %s", got, labels, want)
	}
}

func TestDecomposeCharacter(t *testing.T) {
	for want, q := range map[string]api.DecomposeCharacterRequest{
		"[{4a 1} {5a 1}]":        {Group: "A5", Kind: api.TensorProduct, Character: "3a1", Other: "3a2"},
		"[{1a 1} {5a 1}]":        {Group: "A5", Kind: api.SymmetricSquare, Character: "3a1"},
		"[{3a1 1} {3a2 1}]":      {Group: "A5", Kind: api.ExteriorSquare, Character: "4a"},
		"[{1a 1} {4a 1} {5a 2}]": {Group: "A5", Kind: api.Induced, Subgroup: "sylow-2"},
		"[{1a 1} {4a 1}]":        {Group: "A5", Kind: api.Induced, Subgroup: "5.a1.a1"},
		"[{χ(0,1) 1}]":           {Group: "C6 x C600", Kind: api.TensorProduct, Character: "χ(1,599)", Other: "(5,2)"},
	} {
		if got := fmt.Sprint(characterResult(t, q).Sums[0].Constituents); got != want {
			t.Errorf("%+v gives %s, want %s", q, got, want)
		}
	}
}

func TestCharacterDegrees(t *testing.T) {
	for text, want := range map[string]string{
		"SL(2,3)": "[{1 3 1} {2 3 2} {3 1 1} {4 0 1}] false",
		"C1024":   "[{1 1024 2} {2 0 1} {4 0 1} {8 0 1} {16 0 1} {32 0 1} {64 0 1} {128 0 1} {256 0 1} {512 0 1}] true",
	} {
		if d := characterResult(t, api.CharacterDegreesRequest{Group: text}); fmt.Sprint(d.Degrees, *d.Monomial) != want {
			t.Errorf("%s has %v, want %s", text, d.Degrees, want)
		}
	}
	q8 := characterResult(t, api.FaithfulDegreesRequest{Group: "Q8"})
	if got := fmt.Sprint(q8.Complex.Any, q8.Real.Any, *q8.Rational.Irreducible, q8.RationalValued.Any); got != "{2 2} {4 4} {4 4} {2 2}" {
		t.Errorf("Q8 has the least degrees %s", got)
	}
}

func TestExportCharacters(t *testing.T) {
	for format, want := range map[string]string{
		"csv":   "class,type,1A,3A1,3A-1\nsize,,1,1,1\n3P,,1A,1A,1A\n1a,R,1,1,1\n",
		"latex": "\\hline\n1a & R & $1$ & $1$ & $1$ \\\\\n",
		"gap":   "tbl.ComputedPowerMaps[3] := [1, 1, 1];;\n",
	} {
		if file := characterResult(t, api.ExportCharactersRequest{Group: "C3", Format: format}); !strings.Contains(file.Text, want) {
			t.Errorf("%s is\n%s", file.Name, file.Text)
		}
	}
	decimals := characterResult(t, api.ExportCharactersRequest{Group: "C3", Format: "latex", Notation: api.Decimals})
	if !strings.Contains(decimals.Text, "$1$ & $-0.5+0.866i$ & $-0.5-0.866i$") {
		t.Errorf("with decimals the LaTeX is\n%s", decimals.Text)
	}
}

func TestCharacterErrors(t *testing.T) {
	for i, c := range []struct {
		failure *api.Error
		code    api.Code
	}{
		{characterReply(t, api.CharacterRequest{Group: "A5", Character: "2a"}).Error, api.Invalid},
		{characterReply(t, api.CharacterRequest{Group: "C1000", Character: "χ(1000)"}).Error, api.Invalid},
		{characterReply(t, api.CharacterTableRequest{Group: "A5", Row: -1}).Error, api.Invalid},
		{characterReply(t, api.CharacterTableRequest{Group: "A5", Notation: "roman"}).Error, api.Invalid},
		{characterReply(t, api.DecomposeCharacterRequest{Group: "A5"}).Error, api.Invalid},
		{characterReply(t, api.ExportCharactersRequest{Group: "A5", Format: "pdf"}).Error, api.Invalid},
		{characterReply(t, api.CharactersRequest{Group: "S30"}).Error, api.Limit},
		{characterReply(t, api.CharactersRequest{Group: "C5000"}).Error, api.Limit},
		{characterReply(t, api.CharacterTableRequest{Group: "C2^100"}).Error, api.Limit},
	} {
		if c.failure == nil || c.failure.Code != c.code {
			t.Errorf("case %d gives %v, want %s", i, c.failure, c.code)
		}
	}
}

func TestTheWrittenCharactersAreThoseOfTheAPIType(t *testing.T) {
	for _, text := range []string{"C1", "Q8", "A5", "480.60", "C2*C260"} {
		whole := characterSheet(characterShelf.Open(text), false).Whole(api.GAPValues)
		want := encode(api.Reply[api.Characters]{Result: whole})
		if got := Answer(characterShelf, fmt.Appendf(nil, `{"op": "characters", "group": %q}`, text)); string(got) != string(want) {
			t.Errorf("%s: got %.300s, want %.300s", text, got, want)
		}
	}
}
