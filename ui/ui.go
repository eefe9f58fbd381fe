// Package ui is Groupscope's page. Its parts are the packages under internal, which register themselves; make writes
// the list that imports them.
package ui

import (
	"groupscope/ui/internal/kit"
	"groupscope/ui/internal/shell"
)

// Start shows the site in the browser's document, and returns. The program must stay alive to serve it.
func Start() { kit.Start(&shell.Shell{}) }
