package exporter

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io"
	"iter"
	"time"

	"claru/internal/format"
	"claru/internal/msg"
)

const leftOutName = "left-out.txt"

// zipFile is a zip of records that is being written.
type zipFile struct {
	Bundle
	out      *zip.Writer
	made     time.Time
	leftOut  bytes.Buffer
	cautions bytes.Buffer
	layout   layout
}

func (b Bundle) writeZip(ctx context.Context, w io.Writer, verdicts iter.Seq2[Verdict, error]) error {
	z := &zipFile{Bundle: b, out: zip.NewWriter(w), made: time.Now(), layout: b.layout()}
	var position int64
	for v, err := range verdicts {
		if err != nil {
			return err
		}
		// Records from files may share a number, or have none.
		number := v.Record.Number
		position++
		if v.File != "" {
			number = position
		}
		if err := z.add(ctx, number, v); err != nil {
			return err
		}
	}
	return z.close()
}

func (z *zipFile) add(ctx context.Context, number int64, v Verdict) error {
	z.explain(v)
	if v.LeftOut {
		return nil
	}
	return z.layout.add(ctx, z, number, v)
}

// explain lists a record that was left out, that lost something on the way, or that needs care at the recipient.
func (z *zipFile) explain(v Verdict) {
	if v.LeftOut {
		z.list(&z.leftOut, "bundle.left-out", v, v.reasons())
	}
	if len(v.Notes) > 0 {
		z.list(&z.leftOut, "bundle.in-part", v, z.worded(v.Notes))
	}
	if len(v.Cautions) > 0 {
		z.list(&z.cautions, "bundle.caution", v, z.worded(v.Cautions))
	}
}

func (z *zipFile) worded(notes []msg.Message) (texts []string) {
	for _, note := range notes {
		texts = append(texts, z.Locale.Format(note.ID, note.Args))
	}
	return texts
}

func (z *zipFile) list(out *bytes.Buffer, heading string, v Verdict, reasons []string) {
	name := z.Locale.Format("bundle.in-catalogue", msg.Args{Number: v.Record.Number})
	if v.File != "" {
		name = z.Locale.Format("label.in-file", msg.Args{Name: v.File, Number: int64(v.Ordinal)})
	}
	fmt.Fprintf(out, "%s\r\n", z.Locale.Format(heading, msg.Args{Name: name, Text: v.Title()}))
	for _, reason := range reasons {
		fmt.Fprintf(out, "  %s\r\n", reason)
	}
}

func (z *zipFile) put(name string, method uint16, fill func(io.Writer) error) error {
	w, err := z.out.CreateHeader(&zip.FileHeader{Name: name, Method: method, Modified: z.made})
	if err != nil {
		return err
	}
	return fill(w)
}

func (z *zipFile) putText(name, text string) error {
	return z.put(name, zip.Deflate, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

func (z *zipFile) close() error {
	if z.leftOut.Len() == 0 && z.Format.Packing == format.Batch {
		z.leftOut.WriteString(z.Locale.Text("bundle.nothing-left-out") + "\r\n")
	}
	if z.cautions.Len() > 0 {
		z.leftOut.WriteString("\r\n" + z.cautions.String())
	}
	if z.leftOut.Len() > 0 {
		if err := z.putText(leftOutName, z.leftOut.String()); err != nil {
			return err
		}
	}
	if err := z.layout.finish(z); err != nil {
		return err
	}
	return z.out.Close()
}
