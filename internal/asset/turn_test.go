package asset

import (
	"context"
	"errors"
	"image"
	"slices"
	"testing"

	"claru/internal/testkit/scan"
)

func TestStaffDoNotQueueBehindStrangers(t *testing.T) {
	f, checksum := stored(t, scan.PNG(600, 40))
	page := f.Page(checksum, 1)
	strangersTurn <- struct{}{}
	defer func() { <-strangersTurn }()
	for range maxWaitingStrangers {
		strangersWaiting <- struct{}{}
		defer func() { <-strangersWaiting }()
	}
	if _, err := page.ForStranger().Card(t.Context()); !errors.Is(err, ErrBusy) {
		t.Errorf("a stranger at a full queue gets %v", err)
	}
	if _, err := f.Page(checksum, 2).ForStranger().Card(t.Context()); !errors.Is(err, ErrUndecodable) {
		t.Errorf("a page that is not there gives %v", err)
	}
	for _, asker := range []Page{page, page.ForStranger()} { // what has been made needs no turn
		file, err := asker.Card(t.Context())
		if got := decodedCopy(t, file, err).Bounds().Max; got != CardSize(image.Pt(600, 40)) || got.X != cardSide {
			t.Errorf("the card is %v", got)
		}
	}
}

func TestADamagedPageIsDecodedOnce(t *testing.T) {
	whole := scan.PNG(600, 400)
	f, checksum := stored(t, whole[:len(whole)/2])
	page := f.Page(checksum, 1)
	if _, err := page.Preview(t.Context()); !errors.Is(err, ErrUndecodable) {
		t.Fatal(err)
	}
	decoding <- struct{}{}
	defer func() { <-decoding }()
	ended, end := context.WithCancel(t.Context())
	end()
	if _, err := page.FullSize(ended); !errors.Is(err, ErrUndecodable) || len(f.Pages(checksum)) > 0 {
		t.Errorf("asking again gives %v, and the pages are %v", err, f.Pages(checksum))
	}
}

func TestPagesHaveTheirUprightSizes(t *testing.T) {
	f, checksum := stored(t, scan.PagedTIFF(60, 40, scan.Tags{}, scan.Tags{scan.Orientation: scan.Short(6)}))
	if got, want := f.Pages(checksum), []SizedPage{{1, image.Pt(60, 40)}, {2, image.Pt(40, 60)}}; !slices.Equal(got, want) {
		t.Errorf("the pages are %v, want %v", got, want)
	}
}
