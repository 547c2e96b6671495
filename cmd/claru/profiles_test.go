package main

import (
	"errors"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/internal/engine"
)

func TestProfilesListsUploadedOnesAndTheirBackups(t *testing.T) {
	enterWorkspace(t)
	if got := strings.Count(succeed(t, "profiles"), "\n"); got != 14 {
		t.Errorf("%d profiles without a catalogue", got)
	}
	wantAbsent(t, "data")

	opened, openErr := catalog.Open(t.Context(), "data")
	p, _, readErr := engine.ReadProfile("Estate maps.csv", strings.NewReader("propertyID\ndc:title\n"), "")
	if err := errors.Join(openErr, readErr); err != nil {
		t.Fatal(err)
	}
	_, err := opened.AddProfile(t.Context(), p)
	if err := errors.Join(err, opened.Close()); err != nil {
		t.Fatal(err)
	}
	succeed(t, "backup copy")
	succeed(t, "restore copy --data restored")
	wantPassages(t, succeed(t, "profiles --data restored"), "estate-maps\tEstate maps")
}
