package naming

import (
	"math/big"
	"slices"
	"testing"
)

// The scores are worked from LMFDB's table.
func TestScores(t *testing.T) {
	for _, c := range []struct {
		text         string
		score, order int
	}{
		{"C1", 100, 1},
		{"C2^2*C12", 205, 48},
		{"C3:D4", 243, 24},
		{"D6:C2", 245, 24},
		{"C2^2:S4", 246, 96},
		{"D4:C8", 244, 64},
		{"C2 wr C4", 220, 64},
		{"C2^2 wr S3", 226, 384},
		{"S3^2", 106, 36},
		{"(C2 wr C4)^2", 235, 4096},
		{"S3*GL(2,3)", 206, 288},
		{"(C2*C4).C3:C4", 500, 96},
		{"C2.(C4.D4)", 413, 64},
		{"He3:C2:C2", 394, 108},
	} {
		if name := Parse(c.text); name.Text != c.text || name.Score != c.score || name.order.Int64() != int64(c.order) {
			t.Errorf("%s is read as %s, of score %d and order %v", c.text, name.Text, name.Score, name.order)
		}
	}
}

func TestProductsAreTidied(t *testing.T) {
	for text, want := range map[string]string{
		"C3*C4":           "C12",
		"S4*C2*C1":        "C2*S4",
		"C2*S3*C3*S3":     "C6*S3^2",
		"C4:C4*C4:C4":     "C4:C4*C4:C4", // equal names need not be equal groups
		"(C2*C4).(C3:C4)": "(C2*C4).C3:C4",
	} {
		if got := Parse(text).Text; got != want {
			t.Errorf("%s is written %s, not %s", text, got, want)
		}
	}
}

func TestKeys(t *testing.T) {
	for _, pair := range [][2]string{
		{"C2*C4:C4", "(C4:C4)*C2"},
		{"(C2^2*D4).C2", "((C2*D4*C2)).(C2)"},
		{"C3:C4:C2", "(C3:C4):C2"},
		{"24.12:C2", "(24.12):C2"},
	} {
		if key(pair[0]) != key(pair[1]) {
			t.Errorf("%s and %s are told apart", pair[0], pair[1])
		}
	}
	for _, pair := range [][2]string{{"C3:C4:C2", "C3:(C4:C2)"}, {"C4.D4", "C4:D4"}, {"C2*C4:C4", "(C2*C4):C4"}} {
		if key(pair[0]) == key(pair[1]) {
			t.Errorf("%s and %s are confused", pair[0], pair[1])
		}
	}
}

// The orders are the ATLAS's.
func TestSimpleGroupsByOrder(t *testing.T) {
	for order, want := range map[int64][]string{
		60:               {"A5", "PSL(2,5)", "SL(2,4)"},
		168:              {"GL(3,2)", "PSL(2,7)"},
		720:              nil,
		6048:             {"SU(3,3)"},
		12096:            nil,
		20160:            {"A8", "GL(4,2)", "PSL(3,4)"},
		25920:            {"PSp(4,3)", "SU(4,2)"},
		29120:            {"Sz(8)"},
		126000:           {"PSU(3,5)"},
		979200:           {"Sp(4,4)"},
		3265920:          {"PSU(4,3)"},
		4245696:          {"G(2,3)"},
		174182400:        {"POmega+(8,2)"},
		197406720:        {"POmega-(8,2)"},
		4585351680:       {"Omega(7,3)", "PSp(6,3)"},
		10073444472:      {"2G(2,27)"},
		4952179814400:    {"POmega+(8,3)"},
		10151968619520:   {"POmega-(8,3)"},
		3311126603366400: {"F(4,2)"},
	} {
		var got []string
		for _, s := range simpleGroups(big.NewInt(order)) {
			got = append(got, s.Text)
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("order %d gives %v, not %v", order, got, want)
		}
	}
}
