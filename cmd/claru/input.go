package main

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/intake"
	"claru/internal/msg"
)

// standardStream, in place of a file's name, is standard input or output.
const standardStream = "-"

// inputFlags are those of every command that reads records from files.
type inputFlags struct {
	Files     []string   `arg:"" name:"file" help:"Files, folders or zips, or - for standard input."`
	Profile   string     `placeholder:"ID" help:"The profile of the records. The default is the one that each file names or implies."`
	Map       []string   `placeholder:"HEADING=TERM" sep:"none" help:"Put a spreadsheet's column into a field, or into files, own-name or ignored. Repeatable."`
	Split     []string   `placeholder:"FIELD" help:"Split this field's lists into separate values. Repeatable."`
	Separator string     `placeholder:"TEXT" help:"What parts the items of those lists. The default is a semicolon."`
	Sheets    sheetFlags `embed:""`
	EachFile  bool       `help:"Make a record of each scan, photograph or recording, from what is embedded in it."`
	Use       []string   `placeholder:"WHAT" enum:"dates,places,names" help:"With --each-file, also take the files' dates, their GPS places, or their names as titles."`
}

func (f inputFlags) choices(e *engine.Engine) (intake.Choices, error) {
	choices := intake.Choices{Profile: f.Profile, Separator: f.Separator, Matches: intake.Matches{}}
	if _, known := e.Profiles.Lookup(f.Profile); !known && f.Profile != "" {
		var ids []string
		for _, p := range e.Profiles {
			ids = append(ids, p.ID)
		}
		return choices, msg.New("input.unknown-profile", msg.Args{Name: f.Profile, Detail: strings.Join(ids, ", ")})
	}
	if !f.EachFile && len(f.Use) > 0 {
		return choices, msg.New("box.flag.needs", msg.Args{})
	}
	if f.EachFile && (len(f.Map)+len(f.Split) > 0 || f.Sheets.given()) {
		return choices, msg.New("box.flag.excludes", msg.Args{})
	}
	if err := f.Sheets.addTo(&choices); err != nil {
		return choices, err
	}
	columns := e.Columns(choices)
	for _, field := range f.Split {
		term, known := columns.Meaning(field).Term()
		if !known {
			return choices, msg.New("input.unknown-field", msg.Args{Text: field})
		}
		choices.Split = append(choices.Split, term)
	}
	for _, match := range f.Map {
		at := strings.LastIndex(match, "=") // a heading may hold one too
		if at <= 0 {
			return choices, msg.New("input.bad-match", msg.Args{Text: match})
		}
		target := columns.Meaning(strings.TrimSpace(match[at+1:]))
		if !target.Valid() {
			return choices, msg.New("input.unknown-field", msg.Args{Text: match[at+1:]})
		}
		choices.Matches[intake.Key(match[:at])] = target
	}
	return choices, nil
}

// checkChoices catches a mistyped heading or a misplaced flag, which would otherwise just do nothing,
// and says how to keep a column that is left out.
func (c *console) checkChoices(choices intake.Choices, columns []intake.Column, sheets []intake.Sheet) error {
	for _, key := range slices.Concat(slices.Sorted(maps.Keys(choices.Matches)), slices.Sorted(maps.Keys(choices.Languages))) {
		if !slices.ContainsFunc(columns, func(column intake.Column) bool { return column.Key == key }) {
			return msg.New("input.unknown-column", msg.Args{Text: key})
		}
	}
	if err := checkSheets(choices.Sheets[intake.EverySheet], sheets); err != nil {
		return err
	}
	for _, read := range sheets {
		if read.DoubtfulDate != "" && read.Choices.Order == "" {
			c.say("input.order-flag", msg.Args{Name: read.File, Text: read.DoubtfulDate})
		}
	}
	if unmatched := intake.Unmatched(columns); len(unmatched) > 0 {
		c.say("input.map-flag", msg.Args{Text: unmatched[0].Key})
	}
	return nil
}

// reading is the result of one pass over a command's input.
type reading struct {
	opened     fileSet
	unreadable int
}

// read visits every record. It reports a file that cannot be read and goes on to the next,
// so that one run shows every fault.
func (f inputFlags) read(c *console, from setting, visit func(exporter.Sourced) error) (r reading, err error) {
	e := from.engine
	choices, err := f.choices(e)
	if err != nil {
		return r, err
	}
	inputs, release, err := c.inputsOf(f.Files)
	defer release()
	if err != nil {
		return r, err
	}
	if f.EachFile {
		return f.readEachFile(c, e, inputs, visit)
	}
	choices.Matches, err = from.withRemembered(c, inputs, choices)
	if err != nil {
		return r, err
	}
	batch, err := e.OpenBatch(c.ctx, inputs, choices)
	if err != nil {
		return r, err
	}
	defer batch.Close()
	records, notes := 0, 0
	err = batch.Read(c.ctx, intake.Visitor{
		Record: func(item intake.Item) error {
			records++
			return visit(c.shape(e, item, choices))
		},
		Note: func(file string, note msg.Message) {
			notes++
			c.sayNote(intake.Note{File: file, Message: note})
		},
		Fault: func(fault error) error {
			r.unreadable++
			c.sayError(fault)
			return nil
		},
	})
	r.opened = batch.OnDisk()
	if err == nil && r.unreadable == 0 {
		err = cmp.Or(c.checkChoices(choices, batch.Columns(), batch.Sheets()), checkAnyRead(records, notes))
	}
	return r, err
}

// checkAnyRead refuses an input whose records were all passed over with a note, as a harvest's can be.
func checkAnyRead(records, notes int) error {
	if records == 0 && notes > 0 {
		return msg.New("input.none-read", msg.Args{})
	}
	return nil
}

// readWhole spools every record, and fails unless all of the input could be read. It returns the files that it read.
func (f inputFlags) readWhole(c *console, from setting, spool *exporter.Spool) (fileSet, error) {
	r, err := f.read(c, from, spool.Add)
	if err == nil && r.unreadable > 0 {
		err = msg.New("input.nothing-written", msg.Args{Count: r.unreadable})
	}
	return r.opened, err
}

func (c *console) shape(e *engine.Engine, item intake.Item, choices intake.Choices) exporter.Sourced {
	record := exporter.Sourced{Record: e.Shape(item.Entry, choices), File: item.File, Ordinal: item.Ordinal, Tier: item.Tier, Describes: item.Describes}
	for _, note := range item.Notes {
		c.note(record, note)
	}
	if used := e.ProfileOf(record.Record).ID; used != record.Record.Profile {
		c.note(record, msg.New("input.profile-stands-in", msg.Args{From: record.Record.Profile, To: used}))
	}
	// The files of an export are in its catalogue, and are not missed here.
	for _, wanted := range item.Wanted {
		if wanted.Found == nil && item.Record.Number == 0 && len(item.Record.Files) == 0 {
			c.note(record, wanted.Missing())
		}
	}
	return record
}

func (c *console) sayNote(note intake.Note) {
	switch text := c.translate(note.Message.ID, note.Message.Args); {
	case note.Ordinal > 0:
		c.note(exporter.Sourced{File: note.File, Ordinal: note.Ordinal}, note.Message)
	case note.File != "":
		c.say("label.note", msg.Args{Name: note.File, Text: text})
	default:
		c.say("input.note", msg.Args{Text: text})
	}
}
