package main

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"groupscope/core"
	"groupscope/static"
)

func newTerminal(ctx context.Context, in io.Reader, out io.Writer) *terminal {
	return &terminal{ctx, core.New(static.Data()), in, out}
}

func TestBatchTakesFilesAsEditorsSaveThem(t *testing.T) {
	const request = `{"op":"summary","group":"S4"}`
	input := "\uFEFF" + request + "\r\n\r\n \nnot JSON\n" + strings.Repeat(" ", 1<<20) + request + "\n" + request
	var out bytes.Buffer
	if err := (&batch{}).Run(newTerminal(t.Context(), strings.NewReader(input), &out)); err != nil {
		t.Fatal(err)
	}
	replies := strings.Split(strings.TrimSuffix(out.String(), "\n"), "\n")
	wanted := []string{`"order":"24"`, `"code":"syntax"`, `"order":"24"`, `"order":"24"`}
	if len(replies) != len(wanted) {
		t.Fatalf("got %d replies, want %d", len(replies), len(wanted))
	}
	for i, want := range wanted {
		if !strings.Contains(replies[i], want) {
			t.Errorf("reply %d is %s, which lacks %s", i, replies[i], want)
		}
	}
}

func TestBatchRepliesBeforeItsInputEnds(t *testing.T) {
	in, requests := io.Pipe()
	replies, out := io.Pipe()
	done := make(chan error)
	go func() { done <- (&batch{}).Run(newTerminal(t.Context(), in, out)) }()
	_, _ = io.WriteString(requests, `{"op":"summary","group":"A5"}`+"\n")
	if reply, _ := bufio.NewReader(replies).ReadString('\n'); !strings.Contains(reply, `"order":"60"`) {
		t.Errorf("got %s", reply)
	}
	_ = requests.Close()
	if err := <-done; err != nil {
		t.Error(err)
	}
}

func TestShow(t *testing.T) {
	var out bytes.Buffer
	if err := (&show{Group: []string{"(1,2,3,4),", "(1,2)"}}).Run(newTerminal(t.Context(), nil, &out)); err != nil {
		t.Fatal(err)
	}
	text := strings.Join(strings.Fields(out.String()), " ")
	for _, want := range []string{
		"S4 (24.12)", "Order 24 = 2^3 * 3", "All 30 Up to conjugacy 11", "Sylow 2 D4 (8.3) 8 3",
		"Derived S4 > A4 > C2^2 > C1", "Total 24 5 5 5", "3A 3 8 3A 1A", "Order of Out(G) 1",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, &out)
		}
	}
}

func TestShowPointsAtAFault(t *testing.T) {
	err := (&show{Group: []string{"(1,2"}}).Run(newTerminal(t.Context(), nil, io.Discard))
	if err == nil || !strings.Contains(err.Error(), "\n  (1,2\n      ^") {
		t.Errorf("got %v", err)
	}
	err = (&show{Group: []string{"S4"}, Only: []string{"clases"}}).Run(newTerminal(t.Context(), nil, io.Discard))
	if err == nil || !strings.Contains(err.Error(), "classes") {
		t.Errorf("got %v, want the list of sections", err)
	}
}

func TestServe(t *testing.T) {
	command := &serve{Host: "127.0.0.1", Port: new(0), Site: t.TempDir()}
	if err := command.Run(newTerminal(t.Context(), nil, io.Discard)); err == nil || !strings.Contains(err.Error(), "make build") {
		t.Errorf("an empty folder gives %v", err)
	}
	if err := os.WriteFile(filepath.Join(command.Site, "index.html"), []byte("the site"), 0o644); err != nil {
		t.Fatal(err)
	}
	printed, out := io.Pipe()
	go func() { _ = out.CloseWithError(command.Run(newTerminal(t.Context(), nil, out))) }()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.Get(strings.Fields(line)[3])
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if body, _ := io.ReadAll(response.Body); string(body) != "the site" {
		t.Errorf("%s serves %q", line, body)
	}
}
