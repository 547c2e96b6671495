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

	"github.com/gabriel-vasile/mimetype"

	"claru/internal/dc"
	"claru/internal/dri"
	"claru/internal/msg"
	"claru/internal/table"
)

const fileNamesName = "file-names.csv"

// driBatch is the layout of DRI's batch ingest.
type driBatch struct {
	names [][]string // of the attached files, here and in the catalogue
}

func (*driBatch) restriction() msg.Message { return msg.New("bundle.restricted", msg.Args{}) }

// cautions finds a place that DRI would map if the record came alone.
func (*driBatch) cautions(v Verdict) []msg.Message {
	if slices.ContainsFunc(v.Export.Crosswalk.Record.Values, dri.NamesLogainmPlace) {
		return []msg.Message{msg.New("bundle.logainm", msg.Args{})}
	}
	return nil
}

func (d *driBatch) add(ctx context.Context, z *zipFile, number int64, v Verdict) error {
	if err := z.put(BatchMetadata+BatchName(number)+v.Export.Format.Extension, zip.Deflate, v.Export.Write); err != nil {
		return err
	}
	files := z.present(v.Record)
	for i, name := range BatchPaths(number, files) {
		if err := z.putAttached(ctx, name, files[i], v); err != nil {
			return err
		}
		d.names = append(d.names, []string{name, files[i].Name, files[i].SHA256})
	}
	return nil
}

// The folders of a DRI batch.
const (
	BatchMetadata     = "metadata/"
	BatchData         = "data/"
	BatchPreservation = "preservation/"
)

// BatchName gives a record a name with no _ or - in it, since DRI takes rec_1 and rec-1 for files of rec.
func BatchName(number int64) string { return fmt.Sprintf("record%06d", number) }

// BatchPaths returns where each of a record's files goes in a DRI batch. Each folder numbers its own.
func BatchPaths(number int64, files []dc.File) []string {
	const fewestDigits = 3
	paths, totals, placed := make([]string, len(files)), map[string]int{}, map[string]int{}
	for _, file := range files {
		totals[batchFolderOf(file)]++
	}
	for i, file := range files {
		folder, position := batchFolderOf(file), ""
		placed[folder]++
		if totals[folder] > 1 {
			position = fmt.Sprintf("_%0*d", max(fewestDigits, len(strconv.Itoa(totals[folder]))), placed[folder])
		}
		paths[i] = folder + BatchName(number) + position + extensionOf(file)
	}
	return paths
}

func batchFolderOf(file dc.File) string {
	if file.PreservationOnly {
		return BatchPreservation
	}
	return BatchData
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

func (d *driBatch) finish(z *zipFile) error {
	if len(d.names) == 0 {
		return nil
	}
	l := msg.In(z.Headings)
	headings := []string{l.Text("bundle.name-here"), l.Text("bundle.name-before"), "SHA-256"}
	return z.put(fileNamesName, zip.Deflate, func(w io.Writer) error { return table.WriteCSV(w, slices.Insert(d.names, 0, headings)) })
}
