package scroller

import (
	"strings"

	"groupscope/ui/internal/dom"
)

// piece is the markup of one element. The keys of its parts ascend.
type piece struct {
	key        int
	start, end string
	parts      []piece
}

func (p piece) write(out *strings.Builder) {
	out.WriteString(p.start)
	for _, part := range p.parts {
		part.write(out)
	}
	out.WriteString(p.end)
}

func (p piece) equal(q piece) bool {
	if p.key != q.key || p.start != q.start || len(p.parts) != len(q.parts) {
		return false
	}
	if len(p.parts) > 0 && &p.parts[0] == &q.parts[0] {
		return true
	}
	for i, part := range p.parts {
		if !part.equal(q.parts[i]) {
			return false
		}
	}
	return true
}

// patch changes an element's children from one list to another. It keeps the cells that stay in view, since styling
// and laying out a new cell is most of what scrolling costs.
func patch(element dom.Value, old, wanted []piece) {
	children, place := element.Get("children"), 0
	var fresh strings.Builder
	count := 0
	flush := func(next dom.Value, where string) {
		if count > 0 {
			next.Call("insertAdjacentHTML", where, fresh.String())
			place, count = place+count, 0
			fresh.Reset()
		}
	}
	for _, p := range wanted {
		for len(old) > 0 && (old[0].key < p.key || old[0].key == p.key && old[0].start != p.start) {
			children.Call("item", place).Call("remove")
			old = old[1:]
		}
		if len(old) == 0 || old[0].key > p.key {
			p.write(&fresh)
			count++
			continue
		}
		if count > 0 {
			flush(children.Call("item", place), "beforebegin")
		}
		if !old[0].equal(p) {
			patch(children.Call("item", place), old[0].parts, p.parts)
		}
		old, place = old[1:], place+1
	}
	for range old {
		children.Call("item", place).Call("remove")
	}
	flush(element, "beforeend")
}
