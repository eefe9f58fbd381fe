package render

import "github.com/vugu/vugu"

// kind decides whether a DOM node can be reused: only for a node of equal kind. Text has the zero kind.
type kind struct {
	tag, namespace, id string
	owner              uint64 // set for an element with vg-js-create, which belongs to one component
}

var namespaces = map[string]string{"svg": "http://www.w3.org/2000/svg", "math": "http://www.w3.org/1998/Math/MathML"}

func kindOf(source *vugu.VGNode, owner uint64, namespace string) kind {
	k := kind{tag: source.Data, namespace: namespace}
	if k.tag == "svg" || k.tag == "math" {
		k.namespace = namespaces[k.tag]
	}
	k.id, _ = attribute(source.Attr, "id")
	if source.JSCreateHandler != nil {
		k.owner = owner
	}
	return k
}

// holdsState reports whether the reader would notice the node being replaced by an equal one.
func (k kind) holdsState() bool {
	return k.id != "" || k.owner != 0 || k.tag == "input" || k.tag == "textarea" || k.tag == "select"
}

// lookAhead is how many old nodes may be dropped to reuse a later one that holds no state.
const lookAhead = 8

// match returns, for each wanted node, the index of the old node to reuse or -1. The indexes ascend, so no DOM node
// ever moves. The common ends pair off; between them the search is greedy, but never passes a wanted node with state.
func match(old, wanted []*node) []int {
	reuse := make([]int, len(wanted))
	start, oldEnd, end := 0, len(old), len(wanted)
	for ; start < min(oldEnd, end) && old[start].kind == wanted[start].kind; start++ {
		reuse[start] = start
	}
	for start < min(oldEnd, end) && old[oldEnd-1].kind == wanted[end-1].kind {
		oldEnd, end = oldEnd-1, end-1
		reuse[end] = oldEnd
	}
	if start == end {
		return reuse
	}
	awaited := map[kind]int{}
	for _, n := range wanted[start:end] {
		if n.kind.holdsState() {
			awaited[n.kind]++
		}
	}
	next := start
	for i := start; i < end; i++ {
		k := wanted[i].kind
		reuse[i] = -1
		for j := next; j < oldEnd && (k.holdsState() || j <= next+lookAhead); j++ {
			if old[j].kind == k {
				reuse[i], next = j, j+1
				break
			}
			if awaited[old[j].kind] > 0 {
				break
			}
		}
		if k.holdsState() {
			awaited[k]--
		}
	}
	return reuse
}
