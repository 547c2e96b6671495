package main

import (
	"bufio"
	"errors"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
)

type dateCommand struct {
	Texts []string `arg:"" optional:"" name:"text" help:"Dates as they were written. The default is each line of standard input."`
}

func (cmd dateCommand) Run(c *console) error {
	if len(cmd.Texts) == 0 {
		return printDateLines(c)
	}
	for _, text := range cmd.Texts {
		if text != standardStream {
			printDate(c, text)
		} else if err := printDateLines(c); err != nil {
			return err
		}
	}
	return nil
}

// printDateLines answers blank lines too, so that the result lines up with a spreadsheet's column.
func printDateLines(c *console) error {
	const maxBytesInCharacter = 4
	lines := bufio.NewScanner(transform.NewReader(c.in, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, dc.MaxValueLength*maxBytesInCharacter)
	line := 1
	for ; c.outErr == nil && lines.Scan(); line++ {
		printDate(c, lines.Text())
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		name := c.translate("input.standard", msg.Args{})
		return msg.New("read-error.too-long", msg.Args{Name: name, Line: line, Count: dc.MaxValueLength})
	}
	return lines.Err()
}

func printDate(c *console, text string) {
	cleaned, _ := dc.Clean(text) // as the form would
	reading := dates.Read(cleaned)
	var first, last string
	if reading.HasSpan() {
		first, last = reading.Span.First.String(), reading.Span.Last.String()
	}
	c.result(text, first, last, reading.Status.String())
}
