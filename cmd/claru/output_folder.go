package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"claru/internal/catalog"
	"claru/internal/msg"
)

// isFolder decides what --out names, and fails if the records need a folder and it cannot be one.
func (o *output) isFolder(records int) (bool, error) {
	path := o.flags.Out
	needed := !o.format.ManyRecords && records != 1
	var folder bool
	switch info, err := os.Stat(path); {
	case path == standardStream:
	case err == nil:
		folder = info.IsDir()
	case os.IsPathSeparator(path[len(path)-1]):
		folder = true
	case needed:
		folder = !strings.EqualFold(filepath.Ext(path), o.format.Extension)
	default:
		// A script's --out must not become a file on the day when there is only one record.
		folder = !o.format.ManyRecords && filepath.Ext(path) == ""
	}
	switch {
	case folder || !needed:
		return folder, nil
	case records == 0:
		return false, msg.New("output.no-records", msg.Args{})
	}
	return false, msg.New("output.needs-folder", msg.Args{Name: o.format.Name, Count: records})
}

func (o *output) inFolder(name string) string { return filepath.Join(o.flags.Out, name) }

// writeFileEach looks at every name before it writes the first, so that a clash leaves the folder as it was.
func (o *output) writeFileEach(engine *catalog.Engine, records *catalog.Spool, to destination) error {
	err := o.eachFile(engine, records, func(path string, _ catalog.Sourced, _ catalog.Export) error { return to.check(path) })
	if err != nil {
		return err
	}
	err = o.eachFile(engine, records, func(path string, record catalog.Sourced, export catalog.Export) error {
		if !o.admit(record, export) {
			return nil
		}
		if err := to.makeFolder(o.flags.Out); err != nil {
			return err
		}
		if err := to.write(path, export.Write); err != nil {
			return err
		}
		o.written++
		o.result(path)
		return nil
	})
	if err != nil && o.written > 0 {
		o.say("output.stopped", msg.Args{Count: o.written, Total: records.Len()})
	}
	return err
}

func (o *output) eachFile(engine *catalog.Engine, records *catalog.Spool, visit func(string, catalog.Sourced, catalog.Export) error) error {
	names := fileNames{}
	for record, err := range records.All() {
		if err := errors.Join(err, o.ctx.Err()); err != nil {
			return err
		}
		export := engine.Export(record.Record, o.format)
		name := export.FileName()
		if record.File != "" {
			base := filepath.Base(record.File)
			name = names.claim(strings.TrimSuffix(base, filepath.Ext(base))) + o.format.Extension
		}
		if err := visit(o.inFolder(name), record, export); err != nil {
			return err
		}
	}
	return nil
}

// fileNames counts how often each name has been asked for.
type fileNames map[string]int

// claim returns the stem, numbered if it is taken: boats, boats-2, boats-3.
func (n fileNames) claim(stem string) string {
	// Many disks take names that differ only in case or in composition for the same.
	key := strings.ToLower(norm.NFC.String(stem))
	if n[key]++; n[key] == 1 {
		return stem
	}
	return n.claim(fmt.Sprintf("%s-%d", stem, n[key]))
}
