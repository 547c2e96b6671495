package web_test

import (
	"context"
	"io/fs"
	"log/slog"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/internal/publish"
)

func (d desk) expectCardsOf(want ...dc.File) {
	d.t.Helper()
	var got, wanted []string
	d.succeed(filepath.WalkDir(filepath.Dir(d.site.Catalog.Store.UploadsDir()), func(path string, _ fs.DirEntry, err error) error {
		if checksum, isCard := strings.CutSuffix(filepath.Base(path), ".card.jpg"); isCard {
			got = append(got, checksum)
		}
		return err
	}))
	for _, file := range want {
		wanted = append(wanted, file.SHA256)
	}
	slices.Sort(wanted)
	if !slices.Equal(got, wanted) {
		d.t.Errorf("there are cards of %q, want %q", got, wanted)
	}
}

func TestCardsAreMadeAheadOfVisitors(t *testing.T) {
	d := newDesk(t)
	publishWith := func(files ...dc.File) {
		record := published(readyRecordWith())
		record.Files = files
		d.file(record)
	}
	first, later := d.storedPicture("first.png", 10, true), d.storedPicture("later.png", 11, true)
	publishWith(d.storedPicture("hidden.png", 12, false), d.storedFile("torn.png", "image/png", []byte("torn"), true), first, d.storedPicture("back.png", 13, true))
	publishWith()
	unpublished := readyRecordWith()
	unpublished.Files = []dc.File{d.storedPicture("unpublished.png", 14, true)}
	d.file(unpublished)

	publisher, ticks := d.site.Catalog.Publisher, make(chan time.Time)
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { publisher.MakeCards(ctx, slog.New(slog.DiscardHandler), ticks) })
	defer running.Wait()
	defer stop()
	// A tick is taken only when nothing is left to do, so the second shows that the work of the first is done.
	catchUp := func() {
		ticks <- time.Time{}
		ticks <- time.Time{}
	}

	d.expectCardsOf()
	d.succeed(publisher.SetSettings(ctx, publish.Settings{Domain: "example.org", Catalogue: true}))
	catchUp()
	d.expectCardsOf(first)
	publishWith(later)
	catchUp()
	d.expectCardsOf(first, later)
}
