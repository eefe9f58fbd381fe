// Package static holds the site's fixed files.
package static

import (
	"embed"
	"io/fs"
)

//go:embed data
var data embed.FS

// Data returns the stored catalogue, for core.New. Importing it adds the data to the program.
func Data() fs.FS {
	files, err := fs.Sub(data, "data")
	if err != nil {
		panic(err)
	}
	return files
}
