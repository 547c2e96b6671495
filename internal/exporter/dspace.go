package exporter

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// dspaceArchive is the layout of DSpace's Simple Archive Format: a folder for each record.
type dspaceArchive struct{}

// administratorsOnly replaces the rights that a file would take from its collection. Every DSpace has this group.
const administratorsOnly = "\tpermissions:-r 'Administrator'"

// dspaceOwnNames matches the files that DSpace reads as instructions in an item's folder.
var dspaceOwnNames = regexp.MustCompile(`(?i)^(metadata_.*|(dublin_core\.xml|contents|collections|handle|relationships)$)`)

func (dspaceArchive) restriction() msg.Message {
	return msg.New("bundle.dspace.restricted", msg.Args{})
}

func (dspaceArchive) cautions(v Verdict) (cautions []msg.Message) {
	if slices.ContainsFunc(v.Record.Files, func(file dc.File) bool { return !file.Public }) {
		cautions = append(cautions, msg.New("bundle.dspace.not-public", msg.Args{}))
	}
	if slices.ContainsFunc(v.Record.Files, func(file dc.File) bool { return file.ViewingOnly }) {
		cautions = append(cautions, msg.New("bundle.dspace.viewing-only", msg.Args{}))
	}
	return cautions
}

func (dspaceArchive) add(ctx context.Context, z *zipFile, number int64, v Verdict) error {
	folder := fmt.Sprintf("item_%06d/", number)
	for _, document := range format.DSpaceItem(v.Export.Crosswalk.Record) {
		if err := z.putText(folder+document.Name, document.Text); err != nil {
			return err
		}
	}
	var contents strings.Builder
	files, open := z.present(v.Record), dc.OpenOriginals(v.Record.Files)
	for i, name := range portableNames(files, dspaceOwnNames) {
		file := files[i]
		if err := z.putAttached(ctx, folder+name, file, v); err != nil {
			return err
		}
		contents.WriteString(name + "\tbundle:ORIGINAL")
		if v.restricted || !file.Public || !open[file.SHA256] {
			contents.WriteString(administratorsOnly)
		}
		if before := dc.OneLine(file.Name); before != name && before != "" {
			contents.WriteString("\tdescription:" + before)
		}
		contents.WriteString("\n")
	}
	return z.putText(folder+"contents", contents.String())
}

func (dspaceArchive) finish(*zipFile) error { return nil }
