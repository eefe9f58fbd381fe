package main

import (
	"fmt"
	"io"
	"os"

	"groupscope/core"
	"groupscope/core/api"
)

func init() {
	register("import", "Print the text that defines the group in a file, for use in batch or in a link.", &importFile{})
}

type importFile struct {
	File string `arg:"" help:"A multiplication table (CSV, TSV or Group Explorer's .group), a file that holds a group's text, or - for standard input."`
}

func (c *importFile) Run(t *terminal) error {
	text, err := groupInFile(t, c.File)
	if err == nil {
		_, err = fmt.Fprintln(t.out, text)
	}
	return err
}

// groupInFile returns the text that defines a file's group, and reports what was assumed in reading it.
func groupInFile(t *terminal, path string) (string, error) {
	input := t.in
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return "", err
		}
		defer func() { _ = file.Close() }()
		input = file
	}
	data, err := io.ReadAll(io.LimitReader(input, api.MaxFileBytes+1))
	if err != nil {
		return "", fmt.Errorf("reading %s: %w", path, err)
	}
	imported, err := core.Ask(t.ctx, t.engine, api.ImportRequest{Data: data})
	if err != nil {
		return "", fmt.Errorf("%s: %s", path, printable(err.Error()))
	}
	for _, note := range imported.Notes {
		_, _ = fmt.Fprintln(t.errors, printable(note))
	}
	return imported.Group, nil
}
