package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

// wantSoon waits for an element whose text matches a pattern, since the hint and the calculator wait for a pause.
func (p tab) wantSoon(selector, pattern string) tab {
	p.t.Helper()
	p.MustElementR(selector, pattern)
	return p.settle()
}

func TestReadingAsYouType(t *testing.T) {
	p := open(t, "")
	box := p.find("#group-input").MustInput("Symetric(4)")
	p.wantSoon("#group-hint .input-fault", "No group is called Symetric").click("#group-hint .suggestion")
	p.wantSoon("#group-hint", "symmetric group on 4 points, of order 24")

	box.MustSelectAllText().MustInput("D8")
	p.wantSoon("#group-hint", "dihedral group of order 16")
	box.MustType(input.Enter)
	p.settle().wantText("h1", "16.7")
	p.click(".convention a").wantText("h1", "8.3")
}

func TestFiles(t *testing.T) {
	pick := func(p tab, content string) {
		path := filepath.Join(t.TempDir(), "table.csv")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		p.MustElement("#group-file").MustSetFiles(path)
	}
	p := open(t, "")
	pick(p, "0;2;1\r\n1;0;2\r\n2;1;0\r\n")
	p.wantSoon("#group-hint", "no identity")

	pick(p, ";e;<img src=x>\r\ne;e;<img src=x>\r\n<img src=x>;<img src=x>;e\r\n")
	p.wantSoon("h1", `2\.1`).MustReload().MustWaitLoad()
	p.settle().wantText("#classes", "img")
	if p.count("main img") != 0 {
		t.Error("an element's name became markup")
	}

	p.MustEval(`() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["<group><multtable><row>0 1 2</row><row>1 2 0</row><row>2 0 1</row></multtable></group>"], "C3.group"));
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
	}`)
	p.wantSoon("h1", `3\.1`)

	p.enter("1\t2\t3\t4\n2\t1\t4\t3\n3\t4\t1\t2\n4\t3\t2\t1").wantText("h1", "4.2")
	p.wantText(".convention", "no headers")
}

func TestCalculatorShowsItsSubgroup(t *testing.T) {
	p := open(t, groupFragment("<r,s | r^4 = s^2 = 1, srs = r^-1>"))
	box := p.find("#calculator-input").MustInput("q")
	p.wantSoon("#calculator .input-fault", "q is not a generator")
	box.MustSelectAllText().MustInput("s r s r^-1, s")
	p.wantSoon("#calculator .facts", "of order 4 and index 2, normal").wantText("#calculator tbody td:nth-child(2)", "r2")
	p.click("#calculator .show-subgroup")
	if p.count("#subgroups svg [data-selected]") != 1 {
		t.Error("the subgroup is not selected in the diagram")
	}
	p.MustReload().MustWaitLoad()
	p.settle().wantText("#calculator .facts", "of order 4")
}

func TestModularCurve(t *testing.T) {
	p := open(t, "v1/syntax").click(`#matrices dt a`)
	p.wantText("#modular-curve", "2 components")
	p.enter("[[1,1],[0,1]], [[2,0],[0,1]], [[1,0],[0,2]] mod 11").wantText("#modular-curve .facts > :last-child dd", "1")
	if p.enter("S3").count("#modular-curve") != 0 {
		t.Error("a permutation group has a modular curve")
	}
}
