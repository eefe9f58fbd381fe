// Command groupscope answers questions about finite groups in a terminal, and serves the site.
package main

import (
	"context"
	"io"
	"os"
	"runtime"
	"time"

	"github.com/alecthomas/kong"

	"groupscope/core"
	"groupscope/static"
)

// commands holds what each command's file registers.
var commands []kong.Option

// register adds a command: a pointer to a struct of kong flags, with a method Run(*terminal) error.
func register(name, help string, command any) {
	commands = append(commands, kong.DynamicCommand(name, help, "", command))
}

// terminal is what a command runs with.
type terminal struct {
	ctx    context.Context
	engine *core.Engine
	in     io.Reader
	out    io.Writer
}

func main() {
	options := append([]kong.Option{
		kong.Name("groupscope"),
		kong.Description("Explore finite groups. A group is a name (S4), a label (24.12) or generators ('(1,2,3,4), (1,2)')."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.ShortUsageOnError(),
	}, commands...)
	if len(os.Args) == 1 {
		os.Args = append(os.Args, "--help")
	}
	command := kong.Parse(&struct{}{}, options...)
	defer runtime.KeepAlive(prepareHeap())
	t := &terminal{context.Background(), core.New(static.Data()), os.Stdin, os.Stdout}
	line := &progressLine{screen: os.Stderr, out: os.Stdout, now: time.Now}
	if info, err := os.Stderr.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
		t.ctx, t.out = core.WithProgress(t.ctx, line.report), line
	}
	err := command.Run(t)
	line.erase()
	command.FatalIfErrorf(err)
}
