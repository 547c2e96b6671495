package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"claru/internal/msg"
	"claru/store"
)

const momentLayout = "2006-01-02 15:04"

// console holds a command's input, output and language.
type console struct {
	ctx      context.Context
	in       io.Reader
	out      io.Writer // results
	messages io.Writer
	dataFlag string
	language string // of messages; English unless the interface has it

	serviceDir   string // where the Debian package's service keeps its catalogue
	windowCloses bool   // with the program, as after a double click on Windows

	outErr error // the first failure to print a result, which fails the command
}

func (c *console) locale() *msg.Locale { return msg.In(c.language) }

func (c *console) translate(id string, args msg.Args) string { return c.locale().Format(id, args) }

// result prints one line of results, its columns separated by tabs.
func (c *console) result(columns ...string) {
	if c.outErr == nil {
		_, c.outErr = fmt.Fprintln(c.out, row(columns))
	}
}

// sayLine prints a line that is for the person, and not for the next program in a pipe.
func (c *console) sayLine(line string) { _, _ = fmt.Fprintln(c.messages, printable(line)) }

func (c *console) say(id string, args msg.Args) { c.sayLine(c.translate(id, args)) }

func (c *console) sayError(err error) { c.sayLine("claru: " + c.explain(err)) }

// explain translates the message in an error, and keeps any text that is wrapped round it. A full disk is named in place of that text.
func (c *console) explain(err error) string {
	m, worded := errors.AsType[msg.Message](err)
	switch reason, full := store.FullDisk(err); {
	case full && worded:
		return strings.TrimSuffix(c.translate(m.ID, m.Args), ".") + ". " + c.translate(reason.ID, reason.Args)
	case full:
		return c.translate(reason.ID, reason.Args)
	case worded:
		return strings.Replace(err.Error(), m.Error(), c.translate(m.ID, m.Args), 1)
	}
	return err.Error()
}

// languageOf reads the language from a POSIX locale such as ga_IE.UTF-8.
func languageOf(getenv func(string) string) string {
	locale := cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"))
	if end := strings.IndexAny(locale, "_-.@"); end >= 0 {
		return locale[:end]
	}
	return locale
}

// waitBeforeClosing keeps the window open until Enter is pressed, so that an error can be read.
func (c *console) waitBeforeClosing() {
	if c.windowCloses && c.ctx.Err() == nil {
		c.say("open.press-enter", msg.Args{})
		bufio.NewScanner(interruptible{c.ctx, c.in}).Scan()
	}
}

func row(columns []string) string {
	cells := make([]string, len(columns))
	for i, column := range columns {
		cells[i] = printable(column)
	}
	return strings.Join(cells, "\t")
}

// printable replaces control characters, so that text from a file cannot break a line or control the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
