package exporter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/publicity"
)

// ErrAllRefused abandons, before its first byte, a file that would be empty only because its records were left out.
var ErrAllRefused = errors.New("every record was refused")

// Bundle writes any number of records as one file.
type Bundle struct {
	Engine   *engine.Engine
	Locale   *msg.Locale
	Headings string // the language of the headings of tables, which scripts may read; English if empty
	Format   format.Format
	Zip      bool          // a file for each record, in a zip
	Force    bool          // also the records that the recipient would refuse
	Attached *asset.Folder // nil without a catalogue
	Report   func(Verdict) // hears of each record, if it is set

	// Only a finding aid needs these.
	Catalogue  *Exporter // for the collections; nil without one
	Site       string    // its address
	Thumbnails Thumbnails
}

// Verdict is what becomes of a record on its way into a format.
type Verdict struct {
	Sourced
	Export   engine.Export
	Refusals []profile.Advice
	LeftOut  bool
	Notes    []msg.Message // about what is lost on the way
	Cautions []msg.Message // about what the recipient will not do with it

	doubtful, restricted bool
	warnings             []msg.Message // in words that fit any record, so that a review can count them
}

// Title returns the start of the record's title, by which a list can name it. A private title is not given away.
func (v Verdict) Title() string {
	const length = 80
	title, _ := v.Export.Crosswalk.Record.First(dc.Title)
	return dc.Excerpt(title.Text, length)
}

// Judge prepares a record, and decides whether it goes in.
func (b Bundle) Judge(record Sourced) Verdict {
	v := Verdict{Sourced: record, Export: b.Engine.Export(record.Record, b.Format.Member())}
	v.Refusals, v.doubtful = v.Export.Reception(b.Locale)
	if record.Unapproved {
		v.Refusals = []profile.Advice{{Place: b.Locale.Text("review.heading"), Text: b.Locale.Text("review.unapproved")}}
	}
	v.LeftOut = len(v.Refusals) > 0 && !b.Force || record.Unapproved
	if v.LeftOut {
		return v
	}
	if record.Superseded {
		caution := msg.New("review.superseded", msg.Args{})
		v.Cautions, v.warnings = append(v.Cautions, caution), append(v.warnings, caution)
	}
	for _, term := range v.Export.Unplaced() {
		v.Notes = append(v.Notes, msg.New("output.omitted", msg.Args{Name: b.Format.Name, Field: string(term)}))
	}
	if b.Format.Packing == format.FindingAid {
		b.judgeListing(&v)
	}
	if to, deposited := b.layout().(deposit); deposited {
		b.judgeDeposit(&v, to)
	}
	return v
}

// judgeDeposit adds what matters only where the files go too.
func (b Bundle) judgeDeposit(v *Verdict, to deposit) {
	for _, file := range b.missing(v.Record) {
		v.Notes = append(v.Notes, msg.New("bundle.file-missing", msg.Args{Name: file.Name}))
		v.warnings = append(v.warnings, msg.New("bundle.files-missing", msg.Args{}))
	}
	v.restricted = publicity.Restricted(b.Engine, v.Record, time.Now())
	if v.restricted {
		v.Cautions = append(v.Cautions, to.restriction())
	}
	cautions := to.cautions(*v)
	v.Cautions, v.warnings = append(v.Cautions, cautions...), append(v.warnings, cautions...)
}

// Write streams the file. After an error, what has been written is not a whole file and must not pass for one.
func (b Bundle) Write(ctx context.Context, w io.Writer, records iter.Seq2[Sourced, error]) error {
	verdicts := b.verdicts(ctx, records)
	switch {
	case b.Format.Packing == format.CSVSheet || b.Format.Packing == format.Workbook:
		return b.writeSheet(ctx, w, verdicts)
	case b.Format.Packing == format.FindingAid:
		return b.writeFindingAid(ctx, w, verdicts)
	case b.Format.Packing == format.Batch || b.Zip:
		return b.writeZip(ctx, w, verdicts)
	}
	file := b.Format.Many(w)
	for v, err := range verdicts {
		if err == nil && !v.LeftOut {
			err = v.Export.AddTo(file)
		}
		if err != nil {
			return err
		}
	}
	return file.Close()
}

func (b Bundle) verdicts(ctx context.Context, records iter.Seq2[Sourced, error]) iter.Seq2[Verdict, error] {
	return func(yield func(Verdict, error) bool) {
		var admitted, leftOut bool
		for record, err := range records {
			if err := cmp.Or(err, ctx.Err()); err != nil {
				yield(Verdict{}, err)
				return
			}
			v := b.Judge(record)
			if b.Report != nil {
				b.Report(v)
			}
			admitted, leftOut = admitted || !v.LeftOut, leftOut || v.LeftOut
			if !yield(v, nil) {
				return
			}
		}
		if leftOut && !admitted {
			yield(Verdict{}, ErrAllRefused)
		}
	}
}

// FileName names a record's file by its number, which never holds anything that someone typed.
func FileName(number int64, f format.Format) string {
	return fmt.Sprintf("record-%d%s", number, f.Extension)
}
