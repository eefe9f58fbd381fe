package main

import (
	"regexp"
	"strconv"
	"strings"
)

const (
	quoted   = `("(?:[^"\\]|\\.)*")`
	appended = `\n\s*vgparent\.AppendChild\(vgn\)`
)

var (
	text      = regexp.MustCompile(`&vugu\.VGNode\{Type: vugu\.VGNodeType\(1\), Data: ` + quoted + `\}` + appended)
	element   = regexp.MustCompile(`&vugu\.VGNode\{Type: vugu\.VGNodeType\(3\), Namespace: "\w*", Data: ` + quoted + `, Attr: (.*)\}` + appended)
	attribute = regexp.MustCompile(`Key: ` + quoted + `, Val: ` + quoted)
	component = regexp.MustCompile(`vgout\.Components = append\(vgout\.Components, vgcomp\)\n\s*vgn = &vugu\.VGNode\{Component: vgcomp\}` + appended)
	lookup    = regexp.MustCompile(`(?s)vgcompKey := vugu\.MakeCompKey\((0x\w+)\^vgin\.CurrentPositionHash\(\), ([^\n]*)\)\n` +
		`[^\n]*\n\s*vgcomp, _ := vgin\.BuildEnv\.CachedComponent\(vgcompKey\)\.\(\*([^\n]*)\)\n.*?UseComponent\(vgcompKey, vgcomp\)`)
	handler = regexp.MustCompile(`vgn\.DOMEventHandlerSpecList = append\(vgn\.DOMEventHandlerSpecList, vugu\.DOMEventHandlerSpec\{\s*EventType:\s*` +
		quoted + `,\s*Func:`)
	handlerEnd = regexp.MustCompile(`// TODO: implement capture[^\n]*\n\s*\}\)`)
)

// shrink turns the struct literals of Vugu's generated code into calls of package render. In WebAssembly a literal
// takes several times the bytes of a call. What no pattern fits stays as it is, and works as before.
func shrink(code string) string {
	code = text.ReplaceAllString(code, "vgrender.AppendText(vgparent, $1)")
	code = element.ReplaceAllStringFunc(code, func(literal string) string {
		parts := element.FindStringSubmatch(literal)
		fields := []string{unquote(parts[1])}
		for _, pair := range attribute.FindAllStringSubmatch(parts[2], -1) {
			fields = append(fields, unquote(pair[1]), unquote(pair[2]))
		}
		return "vgrender.AppendElement(vgparent, " + strconv.Quote(strings.Join(fields, "\x00")) + ")"
	})
	code = component.ReplaceAllString(code, "vgn = vgrender.AppendComponent(vgparent, vgcomp)")
	code = lookup.ReplaceAllString(code, "vgcomp := vgrender.Instance(vgin, $1, $2, (*$3)(nil)).(*$3)")
	code = handlerEnd.ReplaceAllString(handler.ReplaceAllString(code, "vgrender.On(vgn, $1,"), ")")
	// Merely importing log would link it.
	code = strings.Replace(code, `import "log"`, `import vgrender "groupscope/ui/internal/render"`, 1)
	return strings.ReplaceAll(code, "var _ log.Logger", "var _ vgrender.Renderer")
}

func unquote(literal string) string {
	value, err := strconv.Unquote(literal)
	if err != nil {
		panic(err)
	}
	return value
}
