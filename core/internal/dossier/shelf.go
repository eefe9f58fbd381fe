// Package dossier gathers what is known about a group, computing each part when it is first asked for.
package dossier

import (
	"io/fs"

	"groupscope/core/internal/work"
)

// Shelf holds the stored data and the dossiers last used. It serves one request at a time.
type Shelf struct {
	Meter *work.Meter
	Data  fs.FS
}

// NewShelf returns a shelf that reads stored data from the given files.
func NewShelf(data fs.FS) *Shelf { return &Shelf{Meter: new(work.Meter), Data: data} }
