package ops_test

import (
	"encoding/json"
	"strings"
	"testing"

	"groupscope/core/api"
)

func exported(t *testing.T, input, format string) string {
	t.Helper()
	return resultFor(t, api.ExportGroupRequest{Group: input, Format: format}).Text
}

func TestExportsBuildTheirGroups(t *testing.T) {
	for _, c := range [][3]string{
		{"(1,2,3,4), (1,2)", "gap", "\nG := SmallGroup(24, 12);\n"},
		{"S4", "magma", `print "Conjugacy classes:", #ConjugacyClasses(G);`},
		{"S4", "sage", "\n" + `print("Sylow 3-subgroup:", G.SylowSubgroup(3))`},
		{"Q8", "oscar", "\nG = small_group(8, 4)\n"},
		{"C64 x C96 x C2", "gap", "\nG := AbelianGroup([2, 32, 192]);\n"},
		{"C2003", "gap", "\nG := SmallGroup(2003, 1);\n"},
		{"C2003", "magma", "\nG := AbelianGroup(GrpPC, [2003]);\n"},
		{"(1,2,3,4,5,6,7), (1,2)", "magma", "\nG := PermutationGroup< 7 |\n  (1,2,3,4,5,6,7),\n  (1,2) >;\n"},
		{"S7", "gap", "\n# Display(CharacterTable(G));\n"},
	} {
		if text := exported(t, c[0], c[1]); !strings.Contains(text, c[2]) {
			t.Errorf("%s for %s lacks %q:\n%s", c[0], c[1], c[2], text)
		}
	}
}

func TestTheInputStaysInItsComment(t *testing.T) {
	for _, format := range []string{"gap", "magma", "sage", "oscar"} {
		plain, broken := strings.Split(exported(t, "S3 x C2", format), "\n"), strings.Split(exported(t, "S_3\r\n\\times\nC₂", format), "\n")
		if !strings.HasSuffix(broken[3], ` Entered as: "S_3\r\n\\times\nC\u2082"`) {
			t.Errorf("%s: the input is written as %s", format, broken[3])
		}
		if broken[3] = plain[3]; strings.Join(broken, "\n") != strings.Join(plain, "\n") {
			t.Errorf("%s: the input changes more than its own line", format)
		}
	}
}

func TestTheJSONExportHoldsReplies(t *testing.T) {
	type file struct {
		Version int                    `json:"version"`
		Group   string                 `json:"group"`
		Summary api.Reply[api.Summary] `json:"summary"`
		Classes api.Reply[api.Classes] `json:"classes"`
	}
	read := func(input string) (f file) {
		if err := json.Unmarshal([]byte(exported(t, input, "json")), &f); err != nil || f.Version != 1 || f.Group != input {
			t.Fatalf("%s gives %+v, %v", input, f, err)
		}
		return f
	}
	if f := read("<a,b | a^4, b^2, (ab)^2>"); f.Summary.Result.Order != "8" || len(f.Classes.Result.Classes) != 5 {
		t.Errorf("D4 gives %+v", f)
	}
	if f := read("C2^30"); f.Summary.Result.Order != "1073741824" || f.Classes.Error.Code != api.Limit {
		t.Errorf("C2^30 gives %+v", f)
	}
}

func TestExportsRefuseBadRequests(t *testing.T) {
	for request, code := range map[api.ExportGroupRequest]string{
		{Group: "S4", Format: "maple"}: string(api.Invalid),
		{Group: "S4 x", Format: "gap"}: string(api.Syntax),
	} {
		if reply := replyTo(t, request); reply.Error == nil || string(reply.Error.Code) != code {
			t.Errorf("%v gives %+v", request, reply)
		}
	}
}
