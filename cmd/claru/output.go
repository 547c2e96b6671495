package main

import (
	"errors"
	"io"
	"strings"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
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
	format format.Format

	written, refused int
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
	return &output{console: c, flags: f, format: to}, nil
}

// write writes the records where the flags say, and never over one of the sources.
func (o *output) write(engine *catalog.Engine, records *catalog.Spool, sources fileSet) error {
	to := destination{console: o.console, overwrite: o.flags.Overwrite, sources: sources}
	folder, err := o.isFolder(records.Len())
	switch {
	case err != nil:
	case folder && !o.format.ManyRecords:
		err = o.writeFileEach(engine, records, to)
	default:
		err = o.writeOneFile(engine, records, to, folder)
	}
	if err != nil {
		return err
	}
	if o.flags.Out != standardStream {
		o.say("output.written", msg.Args{Count: o.written, Name: o.flags.Out})
	}
	switch {
	case o.refused == 0:
		return nil
	case o.flags.Force:
		o.say("output.forced", msg.Args{Count: o.refused})
		return nil
	}
	o.say("output.left-out", msg.Args{Count: o.refused})
	return errProblems
}

// errAllRefused abandons a file that would be empty only because its records were left out.
var errAllRefused = errors.New("every record was refused")

func (o *output) writeOneFile(engine *catalog.Engine, records *catalog.Spool, to destination, inFolder bool) error {
	path := o.flags.Out
	if inFolder {
		path = o.inFolder("records" + o.format.Extension)
		if err := to.makeFolder(o.flags.Out); err != nil {
			return err
		}
	}
	err := to.write(path, func(w io.Writer) error {
		file := o.format.Many(w)
		for record, err := range records.All() {
			if err := errors.Join(err, o.ctx.Err()); err != nil {
				return err
			}
			if export := engine.Export(record.Record, o.format); o.admit(record, export) {
				if err := export.AddTo(file); err != nil {
					return err
				}
				o.written++
			}
		}
		if o.written == 0 && o.refused > 0 {
			return errAllRefused
		}
		return file.Close()
	})
	if errors.Is(err, errAllRefused) {
		return nil
	}
	return err
}

// admit reports why a record would be refused or what it would lose, and says whether to write it.
func (o *output) admit(record catalog.Sourced, export catalog.Export) bool {
	refusals := export.Refusals(o.locale())
	for _, refusal := range refusals {
		o.tell(o.adviceLine(record, refusal))
	}
	if len(refusals) > 0 {
		o.refused++
	}
	if len(refusals) > 0 && !o.flags.Force {
		return false
	}
	told := map[dc.Term]bool{}
	for _, left := range export.Crosswalk.LeftOut {
		if term := left.Value.Term; left.Reason == profile.NoPlace && !told[term] {
			told[term] = true
			o.note(record, msg.New("output.omitted", msg.Args{Name: o.format.Name, Field: string(term)}))
		}
	}
	return true
}
