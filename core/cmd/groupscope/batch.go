package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

func init() {
	register("batch", "Answer JSON requests: one a line on standard input, one reply a line out.", &batch{})
}

type batch struct{}

// Help is shown by batch --help.
func (*batch) Help() string {
	return `For example:

    echo '{"op": "summary", "group": "S4"}' | groupscope batch

A request that fails gets a reply with an error, and the batch goes on. Blank lines get no reply.`
}

func (*batch) Run(t *terminal) error {
	lines := bufio.NewReader(t.in)
	for {
		line, err := lines.ReadBytes('\n')
		// Any line may have a byte order mark, since files get joined.
		if request := bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\uFEFF"))); len(request) > 0 {
			if _, err := t.out.Write(append(t.engine.Query(t.ctx, request), '\n')); err != nil {
				return fmt.Errorf("writing a reply: %w", err)
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("reading a request: %w", err)
		}
	}
}
