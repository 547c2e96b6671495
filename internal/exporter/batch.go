package exporter

import (
	"archive/zip"
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/gabriel-vasile/mimetype"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/dri"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/table"
)

const fileNamesName = "file-names.csv"

func (b Bundle) holds(file dc.File) bool { return b.Attached != nil && b.Attached.Holds(file.SHA256) }

// missing returns the files that belong in the bundle and cannot be found.
func (b Bundle) missing(record dc.Record) []dc.File {
	if b.Format.Packing != format.Batch {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(record.Files), b.holds)
}

// unmapped reports whether a record has a place that DRI would map if the record came alone.
func (b Bundle) unmapped(v Verdict) bool {
	return b.Format.Packing == format.Batch && slices.ContainsFunc(v.Export.Crosswalk.Record.Values, dri.NamesLogainmPlace)
}

// restricted reports whether a batch would hand over a record, and its files, that strangers are not to see.
func (b Bundle) restricted(record dc.Record) bool {
	return b.Format.Packing == format.Batch && publicity.Restricted(b.Engine, record, time.Now())
}

// addToBatch gives the record a name with no _ or - in it, since DRI takes rec_1 and rec-1 for files of rec.
func (z *zipFile) addToBatch(ctx context.Context, number int64, v Verdict) error {
	stem := fmt.Sprintf("record%06d", number)
	if err := z.put("metadata/"+stem+v.Export.Format.Extension, zip.Deflate, v.Export.Write); err != nil {
		return err
	}
	const fewestDigits = 3
	files := slices.DeleteFunc(slices.Clone(v.Record.Files), func(file dc.File) bool { return !z.holds(file) })
	for i, file := range files {
		name := "data/" + stem
		if len(files) > 1 {
			name += fmt.Sprintf("_%0*d", max(fewestDigits, len(strconv.Itoa(len(files)))), i+1)
		}
		name += extensionOf(file)
		// Scans and recordings are large, and gain little from being compressed.
		err := z.put(name, zip.Store, func(w io.Writer) error { return z.Attached.CopyTo(ctx, w, file.SHA256) })
		if asset.IsLost(err) {
			return msg.New("bundle.file-damaged", msg.Args{Name: file.Name, Number: v.Record.Number})
		}
		if err != nil {
			return err
		}
		z.names = append(z.names, []string{name, file.Name, file.SHA256})
	}
	return nil
}

var plainExtension = regexp.MustCompile(`^(?:\.[a-z0-9]{1,10})+$`)

// extensionOf keeps nothing of a name that could not stand in a path on any system.
func extensionOf(file dc.File) string {
	if extension := strings.ToLower(dc.FileExtension(file.Name)); plainExtension.MatchString(extension) {
		return extension
	}
	if kind := mimetype.Lookup(file.MediaType); kind != nil && kind.Extension() != "" {
		return kind.Extension()
	}
	return ".bin"
}

func (z *zipFile) putFileNames() error {
	if len(z.names) == 0 {
		return nil
	}
	l := msg.In(z.Headings)
	headings := []string{l.Text("bundle.name-here"), l.Text("bundle.name-before"), "SHA-256"}
	return z.put(fileNamesName, zip.Deflate, func(w io.Writer) error { return table.WriteCSV(w, slices.Insert(z.names, 0, headings)) })
}
