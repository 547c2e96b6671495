package main

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
)

// outputFlags are those of every command that writes records to files.
type outputFlags struct {
	To        string `required:"" placeholder:"FORMAT" help:"The format to write."`
	Out       string `placeholder:"PATH" help:"The file or folder to write. The default is standard output."`
	Force     bool   `help:"Write also the records that the format's recipient would refuse."`
	Overwrite bool   `help:"Replace files that exist."`
}

// output is one run of writing records in a format.
type output struct {
	*console
	flags  outputFlags
	bundle exporter.Bundle

	written, refused, unapproved int
}

// prepare comes before any reading, so that a mistyped format is answered at once.
func (f outputFlags) prepare(c *console) (*output, error) {
	to, known := format.Lookup(f.To)
	if !known {
		var names []string
		for _, each := range format.All() {
			names = append(names, each.Name)
		}
		return nil, msg.New("output.unknown-format", msg.Args{Name: f.To, Detail: strings.Join(names, ", ")})
	}
	if f.Out == "" {
		f.Out = standardStream
	}
	o := &output{console: c, flags: f}
	o.bundle = exporter.Bundle{Locale: c.locale(), Format: to, Force: f.Force, Report: o.report}
	o.bundle.Zip = !to.ManyRecords && strings.EqualFold(filepath.Ext(f.Out), ".zip")
	return o, nil
}

// write writes the records where the flags say, and never over one of the sources.
func (o *output) write(e *engine.Engine, records *exporter.Spool, sources fileSet) error {
	o.bundle.Engine = e
	to := destination{console: o.console, overwrite: o.flags.Overwrite, sources: sources}
	folder, err := o.isFolder(records.Len())
	switch {
	case err != nil:
	case folder && !o.bundle.Format.ManyRecords:
		err = o.writeFileEach(records, to)
	default:
		err = o.writeOneFile(records, to, folder)
	}
	if err != nil {
		return err
	}
	if o.flags.Out != standardStream {
		o.say("output.written", msg.Args{Count: o.written, Name: o.flags.Out})
	}
	switch {
	case o.refused == 0:
	case o.flags.Force:
		o.say("output.forced", msg.Args{Count: o.refused})
	default:
		o.say("output.left-out", msg.Args{Count: o.refused})
		err = errProblems
	}
	if o.unapproved > 0 {
		o.say("output.unapproved", msg.Args{Count: o.unapproved})
		err = errProblems
	}
	return err
}

func (o *output) writeOneFile(records *exporter.Spool, to destination, inFolder bool) error {
	path := o.flags.Out
	if inFolder {
		path = o.inFolder("records" + o.bundle.Format.Extension)
		if err := to.makeFolder(o.flags.Out); err != nil {
			return err
		}
	}
	err := to.write(path, func(w io.Writer) error { return o.bundle.Write(o.ctx, w, records.All()) })
	if errors.Is(err, exporter.ErrAllRefused) {
		return nil
	}
	return err
}

// report says why a record would be refused, what it loses, and what needs care.
func (o *output) report(v exporter.Verdict) {
	for _, refusal := range v.Refusals {
		o.sayLine(o.adviceLine(v.Sourced, refusal))
	}
	for _, note := range slices.Concat(v.Notes, v.Cautions) {
		o.note(v.Sourced, note)
	}
	switch {
	case v.Unapproved:
		o.unapproved++
	case len(v.Refusals) > 0:
		o.refused++
	}
	if !v.LeftOut {
		o.written++
	}
}
