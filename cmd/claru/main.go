// Command claru serves the cataloguing site and works on records from the command line.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"
)

type commandLine struct {
	Data string `env:"CLARU_DATA" placeholder:"DIR" help:"The data folder. The default is in your own user folder."`

	Site    siteCommands   `embed:""`
	Records recordCommands `embed:""`
}

// console is what a command works with.
type console struct {
	ctx      context.Context
	in       io.Reader
	out      io.Writer // results
	messages io.Writer
	dataFlag string
}

// errProblems ends a command that ran, and has already said what is wrong with the records.
var errProblems = errors.New("the records have problems")

const (
	exitSuccess  = 0
	exitProblems = 1
	exitFailure  = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(&console{ctx: ctx, in: os.Stdin, out: os.Stdout, messages: os.Stderr}, os.Args[1:])
	stop()
	os.Exit(status)
}

func run(c *console, arguments []string) int {
	var line commandLine
	helped := false
	parser := kong.Must(&line, kong.Name("claru"), kong.Description("Catalogue objects in Dublin Core."),
		kong.Writers(c.out, c.messages), kong.Exit(func(int) { helped = true }))
	command, err := parser.Parse(arguments)
	if helped {
		return exitSuccess
	}
	if err == nil {
		c.dataFlag = line.Data
		err = command.Run(c)
	}
	switch {
	case err == nil:
		return exitSuccess
	case errors.Is(err, errProblems):
		return exitProblems
	}
	_, _ = fmt.Fprintln(c.messages, "claru:", err)
	return exitFailure
}
