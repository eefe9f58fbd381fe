package render

import (
	"slices"
	"strings"
	"testing"

	"github.com/vugu/vugu"
	"pgregory.net/rapid"

	"groupscope/ui/internal/dom"
)

func nodes(tags []string) []*node {
	var list []*node
	for _, tag := range tags {
		list = append(list, &node{kind: kind{tag: tag}})
	}
	return list
}

// Whatever comes and goes round an input, its DOM node is kept, and with it the focus and the caret.
func TestMatchKeepsAnInput(t *testing.T) {
	siblings := rapid.SliceOfN(rapid.SampledFrom([]string{"", "p", "div"}), 0, 24)
	rapid.Check(t, func(t *rapid.T) {
		draw := func() ([]*node, int) {
			before := siblings.Draw(t, "before")
			return nodes(slices.Concat(before, []string{"input"}, siblings.Draw(t, "after"))), len(before)
		}
		old, was := draw()
		wanted, now := draw()
		reuse := match(old, wanted)
		if reuse[now] != was {
			t.Fatalf("the input at %d reuses %d, not %d", now, reuse[now], was)
		}
		last := -1
		for i, j := range reuse {
			if j >= 0 && (j <= last || old[j].kind != wanted[i].kind) {
				t.Fatalf("%v moves a node or changes its kind", reuse)
			}
			last = max(last, j)
		}
	})
}

// probe records its life in a log, and shows a child if it has one.
type probe struct {
	name     string
	log      *[]string
	children []vugu.Builder
	panics   bool
}

func (p *probe) Init()    { *p.log = append(*p.log, "+"+p.name) }
func (p *probe) Destroy() { *p.log = append(*p.log, "-"+p.name) }

func (p *probe) Build(*vugu.BuildIn) *vugu.BuildOut {
	if p.panics {
		panic("on purpose")
	}
	root := &vugu.VGNode{Type: vugu.ElementNode, Data: "div"}
	for _, child := range p.children {
		AppendComponent(root, child)
	}
	return &vugu.BuildOut{Out: []*vugu.VGNode{root}}
}

// host makes its child as a template does.
type host struct{ child vugu.Builder }

func (h *host) Build(in *vugu.BuildIn) *vugu.BuildOut {
	h.child = Instance(in, 1, nil, (*host)(nil))
	return &vugu.BuildOut{}
}

func TestComponentsOutliveChangesAmongTheirSiblings(t *testing.T) {
	var log []string
	kept := &host{}
	root := &probe{name: "root", log: &log, children: []vugu.Builder{kept}}
	r := New(dom.Value{}, root, func() {})
	r.Render()
	child := kept.child
	root.children = []vugu.Builder{&probe{name: "notice", log: &log}, kept}
	r.Render()
	if kept.child != child {
		t.Error("a new sibling cost a component its child")
	}
	root.children = root.children[1:]
	r.Render()
	if got := strings.Join(log, " "); got != "+root +notice -notice" {
		t.Errorf("the life cycle was %s", got)
	}
}

func TestAPanicCostsOnlyItsComponent(t *testing.T) {
	var log []string
	root := &probe{log: &log, children: []vugu.Builder{&probe{log: &log, panics: true}, &probe{log: &log}}}
	shown := New(dom.Value{}, root, func() {}).build()[0].children
	if len(shown) != 2 || shown[0].kind.tag != "p" || shown[1].kind.tag != "div" {
		t.Errorf("got %v, want a notice and the sibling", shown)
	}
}
