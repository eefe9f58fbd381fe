package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"groupscope/core"
	"groupscope/core/api"
)

func init() {
	register("import", "Print the text that defines the group in a file, for use in batch or in a link.", &importFile{})
	addSection("input", "Input", 50, func(g string) api.Request[api.Reading] { return api.ReadRequest{Group: g} }, writeReading)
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

func writeReading(s *sheet, reading *api.Reading) {
	s.row("Read as " + reading.Description + ".")
	for _, note := range reading.Notes {
		if note.Other != "" {
			note.Text += " For that group, give " + note.Other
		}
		s.row(note.Text)
	}
}

// groupArgument returns the text that a command's words give: their own, or a file's if they are -, or name a file
// and are no group.
func groupArgument(t *terminal, words []string) (string, error) {
	text := strings.Join(words, " ")
	_, missing := os.Stat(text)
	if missing == nil || text == "-" || slices.Contains([]string{".csv", ".tsv", ".group", ".txt"}, filepath.Ext(text)) {
		if _, err := core.Ask(t.ctx, t.engine, api.ReadRequest{Group: text}); err != nil {
			return groupInFile(t, text)
		}
	}
	return text, nil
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
		_, _ = fmt.Fprintln(os.Stderr, printable(note))
	}
	return imported.Group, nil
}
