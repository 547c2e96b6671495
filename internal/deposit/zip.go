package deposit

import (
	"archive/zip"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/store"
)

const stepsName = "steps.txt"

// Write writes a deposit's zip, with the same bytes every time.
func (d *Deposits) Write(ctx context.Context, w io.Writer, deposit store.Deposit) error {
	z, err := d.startZip(w, deposit)
	if err != nil {
		return err
	}
	for offset := 0; ; offset += recordsAtOnce {
		entries, err := d.ledger.Entries(ctx, deposit.ID, offset, recordsAtOnce)
		if err != nil {
			return err
		}
		if len(entries) == 0 {
			return z.out.Close()
		}
		if err := z.add(ctx, entries); err != nil {
			return err
		}
	}
}

// WriteDraft writes what [Deposits.Write] will, once the draft is recorded.
func (d *Deposits) WriteDraft(ctx context.Context, w io.Writer, draft Draft) error {
	z, err := d.startZip(w, draft.Deposit)
	if err != nil {
		return err
	}
	if err := z.add(ctx, draft.entries); err != nil {
		return err
	}
	return z.out.Close()
}

// Steps returns what is to be done with a deposit, in order.
func Steps(deposit store.Deposit) []string { return strings.Split(deposit.Steps, "\n") }

// zipFile depends only on what is stored. It compresses nothing, since another release of Go may compress differently.
type zipFile struct {
	out   *zip.Writer
	made  time.Time
	files *asset.Folder
}

func (d *Deposits) startZip(w io.Writer, deposit store.Deposit) (zipFile, error) {
	z := zipFile{out: zip.NewWriter(w), made: deposit.Made.UTC(), files: d.store.Attached}
	var text strings.Builder
	for i, step := range Steps(deposit) {
		fmt.Fprintf(&text, "%d. %s\r\n\r\n", i+1, step)
	}
	return z, z.put(stepsName, text.String())
}

func (z zipFile) create(name string) (io.Writer, error) {
	return z.out.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store, Modified: z.made})
}

func (z zipFile) put(name, text string) error {
	w, err := z.create(name)
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}

func (z zipFile) putAttached(ctx context.Context, entry store.DepositEntry) error {
	w, err := z.create(entry.Name)
	if err == nil {
		err = z.files.CopyTo(ctx, w, entry.File)
	}
	if asset.IsLost(err) {
		return msg.New("bundle.file-damaged", msg.Args{Name: entry.Name, Number: entry.Record})
	}
	return err
}

func (z zipFile) add(ctx context.Context, entries []store.DepositEntry) (err error) {
	for _, entry := range entries {
		if entry.File == "" {
			err = z.put(entry.Name, entry.XML)
		} else {
			err = z.putAttached(ctx, entry)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
