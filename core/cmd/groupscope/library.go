package main

import "groupscope/core/internal/repack"

func init() {
	register("library", "Store the output of build/export/smallgroups-rest.g, read from standard input. Only maintainers need this.",
		&libraryCommand{})
}

type libraryCommand struct{ dataFolder }

func (c *libraryCommand) Run(t *terminal) error { return repack.Pack(t.in, c.Data) }
