package shell

import (
	"groupscope/ui/internal/dom"
	"groupscope/ui/internal/kit"
)

// scroller puts the reader where the URL or the history says. Sections grow as their results come, so it holds that
// place through each render until the reader moves.
type scroller struct {
	holding bool
	offset  float64 // from the history, or 0
	anchor  string  // the URL's key at
	saving  bool
}

func (s *scroller) start() {
	window := dom.Window()
	window.Get("history").Set("scrollRestoration", "manual")
	release, _ := dom.Func(func([]dom.Value) { s.holding = false })
	for _, kind := range []string{"wheel", "touchstart", "pointerdown", "keydown"} {
		window.Call("addEventListener", kind, release, map[string]any{"passive": true, "capture": true})
	}
	window.Listen("scroll", func(dom.Value) { s.saveSoon() })
	window.Listen("popstate", func(dom.Value) {
		if !window.Get("history", "state").Missing() {
			s.arrive()
		}
	})
	window.Listen(kit.JumpEvent, func(dom.Value) { s.arrive() })
	// The place is saved before the click can lead anywhere.
	save, _ := dom.Func(func([]dom.Value) { s.save() })
	window.Call("addEventListener", "click", save, true)
}

// arrive takes up the place for a new view, or for a step through the history.
func (s *scroller) arrive() {
	s.holding, s.anchor = true, kit.Param("at")
	s.offset = dom.Window().Get("history", "state", "scroll").Float()
}

func (s *scroller) adjust() {
	if anchor := kit.Param("at"); anchor != s.anchor {
		if s.anchor = anchor; anchor != "" {
			s.arrive()
		}
	}
	switch {
	case !s.holding:
	case s.offset == 0 && s.anchor != "":
		dom.ByID(s.anchor).Call("scrollIntoView")
	default:
		dom.Window().Call("scrollTo", 0, s.offset)
	}
	if kit.Settled() {
		s.holding = false
	}
}

// saveSoon spaces the saves out, since browsers limit how often the history may be written.
func (s *scroller) saveSoon() {
	if !s.saving {
		s.saving = true
		dom.After(400, func() {
			s.saving = false
			s.save()
		})
	}
}

func (s *scroller) save() {
	if window := dom.Window(); !s.holding {
		window.Get("history").Call("replaceState", map[string]any{"scroll": window.Get("scrollY").Float()}, "")
	}
}
