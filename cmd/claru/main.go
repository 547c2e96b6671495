// Command claru serves the cataloguing site and works on records from the command line.
package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/alecthomas/kong"

	"claru/internal/msg"
)

// errProblems ends a command that ran, and has already said what is wrong with the records.
var errProblems = errors.New("the records have problems")

const (
	exitSuccess  = 0
	exitProblems = 1
	exitFailure  = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal lets the command tidy up. A second ends the program at once.
	context.AfterFunc(ctx, stop)
	status := run(&console{
		ctx: ctx, in: os.Stdin, out: os.Stdout, messages: os.Stderr, language: languageOf(os.Getenv),
		serviceDir: "/var/lib/claru", windowCloses: runtime.GOOS == "windows" && len(os.Args) == 1,
	}, os.Args[1:])
	stop()
	os.Exit(status)
}

func run(c *console, arguments []string) int {
	var line commandLine
	answered := false // by --help or --version
	parser := kong.Must(&line, kong.Name("claru"), kong.Description("Catalogue objects in Dublin Core."),
		kong.Vars{"version": version()}, kong.Writers(c.out, c.messages), kong.Exit(func(int) { answered = true }))
	command, err := parser.Parse(arguments)
	if answered {
		return exitSuccess
	}
	if err != nil {
		c.sayError(err)
		c.say("command.help", msg.Args{})
		c.waitBeforeClosing()
		return exitFailure
	}
	c.dataFlag, c.in = line.Data, interruptible{c.ctx, c.in}
	err = command.Run(c)
	if c.outErr != nil {
		err = c.outErr
	}
	switch {
	case err == nil:
		return exitSuccess
	case errors.Is(err, errProblems):
		return exitProblems
	case c.ctx.Err() != nil:
		err = msg.New("command.interrupted", msg.Args{})
	}
	c.sayError(err)
	c.waitBeforeClosing()
	return exitFailure
}
