// Package syntax is the help page on how to write a group.
package syntax

import (
	"github.com/vugu/vugu"

	"groupscope/ui/internal/kit"
)

func init() {
	kit.Routes.Add(kit.Part{ID: "syntax", Title: "Notation", Place: 700, Menu: true, New: func() vugu.Builder { return &Page{} }})
}

// Page lists the forms, each with examples that open when clicked.
type Page struct{}
