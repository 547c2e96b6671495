package main

import (
	"crypto/rand"
	"fmt"
	"math"
	"slices"
	"sync"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
)

// receipt is a save that the server acknowledged.
type receipt struct {
	number, revision int64
	author, title    string
}

// ledger collects receipts from many goroutines.
type ledger struct {
	mu       sync.Mutex
	receipts []receipt
}

func (l *ledger) add(r receipt) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.receipts = append(l.receipts, r)
}

func (l *ledger) soFar() []receipt {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clone(l.receipts)
}

// subjectsFor ties every value to its title, so that a mixture of two saves shows, and fills several database pages.
func subjectsFor(title string) []string {
	subjects := make([]string, 20)
	for i := range subjects {
		subjects[i] = fmt.Sprintf("%s %0300d", title, i)
	}
	return subjects
}

// createAndRevise saves a new record, then replaces all its values twice.
func (c cataloguer) createAndRevise(address string, acknowledge func(receipt)) error {
	var number int64
	for base := range int64(3) {
		title := rand.Text()
		got, err := c.post(address+"/records", filledForm(number, base, title, subjectsFor(title)...))
		if err != nil {
			return err
		}
		number, err = got.savedNumber()
		if err != nil {
			return err
		}
		acknowledge(receipt{number, base + 1, c.name, title})
	}
	return nil
}

// wantIntact checks that a catalogue passes verify and holds each acknowledged save, and that all that
// createAndRevise left is whole, acknowledged or not. It passes over imports and the shared record.
func wantIntact(t *testing.T, dir string, receipts []receipt) {
	t.Helper()
	succeed(t, "verify --data "+dir)
	opened, err := catalog.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	defer opened.Close()
	found := map[receipt]bool{}
	for saved, err := range opened.Store.Records(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		if saved.Author == "" || saved.Record.Values[0].Text == sharedTitle {
			continue
		}
		revisions, err := opened.Store.Revisions(t.Context(), saved.Record.Number, math.MaxInt32, math.MaxInt32)
		if err != nil || int64(len(revisions)) != saved.Revision {
			t.Fatalf("record %d is at revision %d and has %d (%v)", saved.Record.Number, saved.Revision, len(revisions), err)
		}
		for _, revision := range revisions {
			texts := textsOf(revision.Record)
			if len(texts) == 0 || !slices.Equal(texts[1:], subjectsFor(texts[0])) {
				t.Fatalf("revision %d of record %d is not whole: %.40q", revision.Number, saved.Record.Number, texts)
			}
			found[receipt{saved.Record.Number, revision.Number, revision.Author, texts[0]}] = true
		}
	}
	for _, r := range receipts {
		if !found[r] {
			t.Errorf("%s lacks the acknowledged save %+v", dir, r)
		}
	}
}

func textsOf(record dc.Record) (texts []string) {
	for _, v := range record.Values {
		texts = append(texts, v.Text)
	}
	return texts
}
