package main

import (
	"fmt"

	"groupscope/core/internal/catalogue"
)

func init() {
	register("catalogue", "Rebuild the stored catalogue. Only maintainers need this.", &catalogueCommand{})
}

type catalogueCommand struct {
	Pack         packCommand         `cmd:"" help:"Store the output of build/export/smallgroups.g, read from standard input."`
	Fingerprints fingerprintsCommand `cmd:"" help:"Compute the fingerprint files that are missing."`
	Names        namesCommand        `cmd:"" help:"Compute the name files that are missing."`
}

type dataFolder struct {
	Data string `default:"static/data" type:"existingdir" help:"The data folder."`
}

type packCommand struct{ dataFolder }

func (c *packCommand) Run(t *terminal) error { return catalogue.Pack(t.in, c.Data) }

type fingerprintsCommand struct{ dataFolder }

func (c *fingerprintsCommand) Run(t *terminal) error {
	return catalogue.BuildFingerprints(t.ctx, c.Data, t.reportGroups)
}

type namesCommand struct{ dataFolder }

func (c *namesCommand) Run(t *terminal) error {
	return catalogue.BuildNames(t.ctx, c.Data, t.reportGroups)
}

func (t *terminal) reportGroups(done, total int) {
	_, _ = fmt.Fprintf(t.out, "%d of %d groups\n", done, total)
}
