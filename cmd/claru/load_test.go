package main

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

const sharedTitle = "Shared"

func TestTwentyCataloguersBesideAnImportAndABackup(t *testing.T) {
	const imported = 1000
	const line = `{"values":[{"term":"dc:title","text":"Imported"}]}` + "\n"
	enterWorkspace(t)
	putFile(t, "many.json", strings.Repeat(line, imported))
	staff := addCataloguers(t, 20)
	address, _ := startServer(t)
	if _, err := staff[0].post(address+"/records", filledForm(0, 0, sharedTitle)); err != nil {
		t.Fatal(err)
	}

	var saves ledger
	var closing atomic.Bool
	var started, working sync.WaitGroup
	started.Add(len(staff))
	for _, c := range staff {
		working.Go(func() {
			err := c.createAndRevise(address, saves.add)
			started.Done()
			if err == nil {
				err = c.signSharedRecord(address)
			}
			for err == nil && !closing.Load() {
				err = c.createAndRevise(address, saves.add)
			}
			if err != nil {
				t.Errorf("%s: %v", c.name, err)
			}
		})
	}
	started.Wait()
	beforeBackup := saves.soFar()
	runTogether(t, "import many.json", "backup busy.zip")
	closing.Store(true)
	working.Wait()

	t.Logf("%d saves were acknowledged", len(saves.soFar()))
	wantIntact(t, "data", saves.soFar())
	if got := strings.Count(succeed(t, "export --to json"), `"Imported"`); got != imported {
		t.Errorf("%d records were imported, want %d", got, imported)
	}
	wantSignedByAll(t, staff)

	succeed(t, "restore busy.zip --data restored")
	wantIntact(t, "restored", beforeBackup)
}

// signSharedRecord adds the cataloguer's name as a subject, from a form opened before anyone else had.
// It answers each clash with "Keep both".
func (c cataloguer) signSharedRecord(address string) error {
	form := filledForm(1, 1, sharedTitle, c.name)
	const maxClashes = 1000 // far more than the other cataloguers can cause
	for range maxClashes {
		got, err := c.post(address+"/records", form)
		if err != nil {
			return err
		}
		seen, clashed := got.page.Find("[name=seen]").Attr("value")
		if got.status != http.StatusConflict || !clashed {
			_, err := got.savedNumber()
			return err
		}
		form.Set("seen", seen)
		form.Set("choice-subject", "both")
	}
	return errors.New("the shared record never stopped clashing")
}

func wantSignedByAll(t *testing.T, staff []cataloguer) {
	t.Helper()
	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	shared, err := opened.Store.Record(t.Context(), 1)
	texts := textsOf(shared.Record)
	lost := slices.ContainsFunc(staff, func(c cataloguer) bool { return !slices.Contains(texts, c.name) })
	if err != nil || lost || len(texts) != 1+len(staff) {
		t.Errorf("the shared record has %q (%v), want each of %d names once", texts, err, len(staff))
	}
}

func runTogether(t *testing.T, lines ...string) {
	t.Helper()
	var running sync.WaitGroup
	for _, line := range lines {
		child := process(t, line)
		running.Go(func() {
			if printed, err := child.CombinedOutput(); err != nil {
				t.Errorf("claru %s: %v\n%s", line, err, printed[max(0, len(printed)-500):])
			}
		})
	}
	running.Wait()
}
