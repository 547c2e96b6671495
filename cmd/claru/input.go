package main

import (
	"io"
	"strings"

	"claru/internal/catalog"
	"claru/internal/msg"
)

// standardStream, in place of a file's name, is standard input or output.
const standardStream = "-"

// inputFlags are those of every command that reads records from files.
type inputFlags struct {
	Files   []string `arg:"" name:"file" help:"Files, folders or zips, or - for standard input."`
	Profile string   `placeholder:"ID" help:"The profile of the records. The default is the one that each file names or implies."`
}

// reading is one pass over a command's input.
type reading struct {
	*console
	engine  *catalog.Engine
	profile string
	visit   func(catalog.Sourced) error

	opened     fileSet
	unreadable int
}

// read visits every record. It reports a file that cannot be read and goes on to the next,
// so that one run shows every fault.
func (f inputFlags) read(c *console, engine *catalog.Engine, visit func(catalog.Sourced) error) (*reading, error) {
	if _, known := engine.Profiles.Lookup(f.Profile); !known && f.Profile != "" {
		var ids []string
		for _, p := range engine.Profiles {
			ids = append(ids, p.ID)
		}
		return nil, msg.New("input.unknown-profile", msg.Args{Name: f.Profile, Detail: strings.Join(ids, ", ")})
	}
	r := &reading{console: c, engine: engine, profile: f.Profile, visit: visit}
	for _, name := range f.Files {
		if err := r.readArgument(name); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// readWhole spools every record, and fails unless all of the input could be read. It returns the files that it read.
func (f inputFlags) readWhole(c *console, engine *catalog.Engine, spool *catalog.Spool) (fileSet, error) {
	r, err := f.read(c, engine, spool.Add)
	if err != nil {
		return nil, err
	}
	if r.unreadable > 0 {
		return nil, msg.New("input.nothing-written", msg.Args{Count: r.unreadable})
	}
	return r.opened, nil
}

func (r *reading) readRecords(name string, content io.Reader) error {
	ordinal := 0
	for entry, err := range r.engine.Read(name, content, r.profile) {
		if err != nil || r.ctx.Err() != nil {
			return r.giveUp(err)
		}
		ordinal++
		record := catalog.Sourced{Record: entry.Record, File: name, Ordinal: ordinal}
		for _, note := range entry.Notes {
			r.note(record, note)
		}
		if used := r.engine.ProfileOf(entry.Record).ID; used != entry.Record.Profile {
			r.note(record, msg.New("input.profile-stands-in", msg.Args{From: entry.Record.Profile, To: used}))
		}
		if err := r.visit(record); err != nil {
			return err
		}
	}
	return nil
}

// giveUp reports a file as unreadable. It returns an error only if the whole reading must end.
func (r *reading) giveUp(fault error) error {
	if err := r.ctx.Err(); err != nil {
		return err
	}
	r.unreadable++
	r.complain(fault)
	return nil
}
