package main

import (
	"fmt"
	"io"

	"groupscope/core"
	"groupscope/core/api"
)

func init() {
	register("export", "Print a group as JSON, or as code for GAP, Magma, Sage or Oscar.", &export{})
}

type export struct {
	Group  []string `arg:"" help:"The group, such as A5, 480.60 or '(1,2,3,4), (1,2)', or a file."`
	Format string   `enum:"json,gap,magma,sage,oscar" default:"json" help:"One of json, gap, magma, sage and oscar."`
}

func (c *export) Run(t *terminal) error {
	group, err := groupArgument(t, c.Group)
	if err != nil {
		return err
	}
	file, err := core.Ask(t.ctx, t.engine, api.ExportGroupRequest{Group: group, Format: c.Format})
	if err != nil {
		return explain(group, err)
	}
	if _, err := io.WriteString(t.out, file.Text); err != nil {
		return fmt.Errorf("writing the group: %w", err)
	}
	return nil
}
