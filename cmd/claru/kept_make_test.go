package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/account"
	"claru/internal/batch"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/serial"
	"claru/internal/termlist"
	"claru/internal/testkit/sample"
	"claru/internal/testkit/scan"
	"claru/store"
)

const ownProfile = `id: parish-photographs
extends: dri-qualified
name: Parish photographs
summary: Prints lent by people of the parish.
fields:
  - {id: loan-number, after: title, term: "parish:loanNumber", refines: "dc:identifier", label: Loan number, examples: [L-0001]}
`

// With CLARU_KEEP_CATALOGUE=NAME, this also adds the catalogue to those that later versions must open.
func TestTodaysCatalogueOpensWhole(t *testing.T) {
	made := t.TempDir()
	sound := t.Run("make", func(t *testing.T) { makeKept(t, made) }) &&
		t.Run("open", func(t *testing.T) { checkOpensWhole(t, made) })
	if name := os.Getenv("CLARU_KEEP_CATALOGUE"); name != "" && sound {
		must(t, os.CopyFS(filepath.Join(keptFolder(t), name), os.DirFS(made))) // which replaces no file
	}
}

func makeKept(t *testing.T, dir string) {
	t.Helper()
	enterWorkspace(t)
	beginChecklist(t)
	succeed(t, "import boats.xml letters.json")
	filler := catalogueFiller{t: t, Catalog: openWorkspaceCatalog(t)}
	filler.fill()
	filler.addArchive()
	must(t, filler.Close())
	// The import makes notes, since this is not UTF-8 and names a file that is not there.
	putFile(t, "old.csv", "Title,Filename\nC\xe9 an Sp\xedd\xe9il,absent.png\n")
	succeed(t, "import old.csv")

	putFile(t, filepath.Join(dir, keptBackup), succeed(t, "backup -"))
	putFile(t, filepath.Join(dir, keptExport), succeed(t, "export --to json"))
	putFile(t, filepath.Join(dir, keptInventory), inventory(t))
}

// beginChecklist shows the list while the catalogue is empty, which is the only time that it can begin.
func beginChecklist(t *testing.T) {
	t.Helper()
	empty := openWorkspaceCatalog(t)
	defer empty.Close()
	_, err := empty.Checklist.Steps(t.Context())
	must(t, err)
}

// catalogueFiller puts some of everything that a catalogue can store beside three imported records.
type catalogueFiller struct {
	*catalog.Catalog
	t    *testing.T
	user store.User
}

func (f *catalogueFiller) fill() {
	f.addAccounts()
	f.configure()
	t, ctx, author := f.t, f.t.Context(), f.user.Name
	for _, id := range []string{"dri-simple", "western-states", "ipsms", "curatend-book", "parish-photographs"} {
		f.save(sample.Complete(f.Engine().Profiles.Of(id)), 0, id)
	}
	f.addPhotograph()

	letter, err := f.Store.Record(ctx, 2)
	must(t, err)
	letter.Record.Values[0].Text = "Litir as Inis Mór"
	f.save(letter.Record, letter.Revision, "correction")
	must(t, f.Restore(ctx, 2, 1, author))
	must(t, f.Publish(ctx, 1, author))
	must(t, f.Publish(ctx, 2, author))
	must(t, f.Withdraw(ctx, 2, author))
	must(t, f.SetBinned(ctx, 3, true, author))

	task := f.Batch(batch.Change{Action: batch.Add, Field: dc.Subject, Text: "Harbours"}, catalog.Selection{Changing: []int64{1, 4}})
	task.Author = author
	_, err = f.RunJob(ctx, task)
	must(t, err)

	unfinished := dc.Record{Profile: "dri-qualified", Values: []dc.Value{{Term: dc.Title, Text: "Gan chríochnú", Lang: "ga"}}}
	_, err = f.KeepDraft(ctx, catalog.Edit{Record: unfinished, FormToken: "unfinished", UserID: f.user.ID})
	must(t, err)
}

func (f *catalogueFiller) addAccounts() {
	t, ctx, accounts := f.t, f.t.Context(), account.New(f.Store)
	_, err := accounts.Add(ctx, keptAdmin, store.Admin, keptPassword)
	must(t, err)
	f.user, err = accounts.Add(ctx, "Catalógaí", store.Cataloguer, keptPassword)
	must(t, err)
	must(t, f.Store.SetLanguage(ctx, f.user.ID, "ga"))
	reader, _, err := accounts.Invite(ctx, "Reader", store.Viewer)
	must(t, err)
	must(t, accounts.Disable(ctx, reader))
}

func (f *catalogueFiller) configure() {
	t, ctx := f.t, f.t.Context()
	must(t, f.ChangeSettings(ctx, func(s *catalog.Settings) { s.Name, s.Code, s.WidenYears = "County Library", "CL", 3 }))
	must(t, f.SetPublishing(ctx, catalog.Publishing{Name: "Local studies", Email: "library@example.org", Domain: "example.org"}))
	must(t, f.SetLocalList(ctx, dc.Subject, []termlist.Entry{
		{Text: "Boats, wooden"}, {Text: "Currachs", URI: "http://example.org/terms/12", Note: "Boats of hide or canvas"},
	}))

	own, _, err := engine.ReadProfile("parish.yaml", strings.NewReader(ownProfile), "")
	must(t, err)
	_, err = f.AddProfile(ctx, own)
	must(t, err)

	pattern, err := serial.Parse("PH-{0000}")
	must(t, err)
	defaults := dc.Record{Profile: "dri-qualified", Values: []dc.Value{{Term: dc.Rights, Text: "Public domain"}}}
	_, err = f.Store.AddCollection(ctx, store.Collection{Name: "Céibheanna", Defaults: defaults, Pattern: pattern})
	must(t, err)
}

func (f *catalogueFiller) addPhotograph() {
	record, err := f.NewRecordIn(f.t.Context(), "Céibheanna")
	must(f.t, err)
	record.Values = append(record.Values,
		dc.Value{Term: dc.Title, Text: `An ché <"&">`, Lang: "ga"},
		dc.Value{Term: dc.Subject, Text: "Boats", Scheme: "LCSH", URI: "http://example.org/boats"},
		dc.Value{Term: dc.Description, Text: "Lent for a year.\n\nAsk before copying.", Private: true},
		dc.Value{Term: dc.Date, Text: "ca 1935", Was: dc.Created},
		dc.Value{Term: "local:shelf", Text: "007"})
	record.Unavailable = []dc.Term{dc.Creator}
	record.Files = []dc.File{f.picture("cé.png", scan.PNG(8, 6)).Marked(true, false)}
	f.save(record, 0, "photograph")
}

func (f *catalogueFiller) save(record dc.Record, base int64, form string) store.Saved {
	edit := catalog.Edit{Record: record, Base: base, FormToken: form, UserID: f.user.ID, Author: f.user.Name}
	outcome, err := f.Save(f.t.Context(), msg.English(), edit)
	must(f.t, err)
	return outcome.Saved
}
