package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"claru/internal/exporter"
	"claru/internal/msg"
)

// isFolder decides what --out names, and fails if the records need a folder and it cannot be one.
func (o *output) isFolder(records int) (bool, error) {
	path := o.flags.Out
	needed := !o.bundle.Format.ManyRecords && !o.bundle.Zip && records != 1
	var folder bool
	switch info, err := os.Stat(path); {
	case path == standardStream:
	case err == nil:
		folder = info.IsDir()
	case os.IsPathSeparator(path[len(path)-1]):
		folder = true
	case needed:
		folder = !strings.EqualFold(filepath.Ext(path), o.bundle.Format.Extension)
	default:
		// A script's --out must not become a file on the day when there is only one record.
		folder = !o.bundle.Format.ManyRecords && filepath.Ext(path) == ""
	}
	switch {
	case folder || !needed:
		return folder, nil
	case records == 0:
		return false, msg.New("output.no-records", msg.Args{})
	}
	return false, msg.New("output.needs-folder", msg.Args{Name: o.bundle.Format.Name, Count: records})
}

func (o *output) inFolder(name string) string { return filepath.Join(o.flags.Out, name) }

// writeFileEach looks at every name before it writes the first, so that a clash leaves the folder as it was.
func (o *output) writeFileEach(records *exporter.Spool, to destination) error {
	err := o.eachFile(records, func(path string, _ exporter.Sourced) error { return to.check(path) })
	if err != nil {
		return err
	}
	err = o.eachFile(records, func(path string, record exporter.Sourced) error {
		v := o.bundle.Judge(record)
		if v.LeftOut {
			o.report(v)
			return nil
		}
		if err := to.makeFolder(o.flags.Out); err != nil {
			return err
		}
		if err := to.write(path, v.Export.Write); err != nil {
			return err
		}
		o.report(v)
		o.result(path)
		return nil
	})
	if err != nil && o.written > 0 {
		o.say("output.stopped", msg.Args{Count: o.written, Total: records.Len()})
	}
	return err
}

func (o *output) eachFile(records *exporter.Spool, visit func(string, exporter.Sourced) error) error {
	names := fileNames{}
	for record, err := range records.All() {
		if err := errors.Join(err, o.ctx.Err()); err != nil {
			return err
		}
		name := exporter.FileName(record.Record.Number, o.bundle.Format)
		if record.File != "" {
			base := filepath.Base(record.File)
			name = names.claim(strings.TrimSuffix(base, filepath.Ext(base))) + o.bundle.Format.Extension
		}
		if err := visit(o.inFolder(name), record); err != nil {
			return err
		}
	}
	return nil
}

// fileNames counts how often each name has been asked for.
type fileNames map[string]int

// claim returns the stem, numbered if it is taken: boats, boats-2, boats-3.
func (n fileNames) claim(stem string) string {
	// Many file systems treat names as the same if they differ only in case or in how accents are encoded.
	key := strings.ToLower(norm.NFC.String(stem))
	n[key]++
	if n[key] == 1 {
		return stem
	}
	return n.claim(fmt.Sprintf("%s-%d", stem, n[key]))
}
