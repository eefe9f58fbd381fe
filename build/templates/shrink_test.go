package main

import (
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A new release of Vugu could change its output so that no pattern fits. The page would work, but grow.
func TestEveryKindOfNodeShrinks(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "sample")
	const template = `<div><a title='say "$1"' @click="c.open()">one <sample:Sample></sample:Sample></a></div>`
	if err := os.Mkdir(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(folder, "sample.vugu"), []byte(template), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := compile(folder); err != nil {
		t.Fatal(err)
	}
	code, err := os.ReadFile(filepath.Join(folder, compiled))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := parser.ParseFile(token.NewFileSet(), compiled, code, 0); err != nil {
		t.Error(err)
	}
	for _, call := range []string{
		`AppendElement(vgparent, "a\x00title\x00say \"$1\"")`, `AppendText(vgparent, "one ")`, `On(vgn, "click",`,
		`nil)).(*Sample)`, `AppendComponent(vgparent, vgcomp)`,
	} {
		if !strings.Contains(string(code), call) {
			t.Errorf("no %s in\n%s", call, code)
		}
	}
}
