package web_test

import (
	"context"
	"log/slog"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/backup"
	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func startWithSafeguards(t *testing.T, offered ...string) *site.Site {
	t.Helper()
	daily := &backup.Daily{Keep: 14}
	s := site.StartWith(t, web.Config{Backups: daily})
	daily.Store = s.Catalog.Store
	safeguards, err := backup.AddSafeguards(daily, func() []string { return offered })
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { safeguards.Run(ctx, slog.New(slog.DiscardHandler), time.Hour) })
	t.Cleanup(func() { stop(); running.Wait() })
	return s
}

func TestOnlyAnOfferedFolderIsChosen(t *testing.T) {
	disk, other := t.TempDir(), t.TempDir()
	absent := filepath.Join(other, "absent")
	admin := startWithSafeguards(t, disk, absent).SignIn("Nóra", store.Admin)
	for folder, want := range map[string]string{other: "has not allowed", disk + "/..": "has not allowed", absent: "is not there", disk: "not plugged in"} {
		got := admin.Post("/settings/backups/second", url.Values{"folder": {folder}})
		if got.Status != http.StatusUnprocessableEntity || !strings.Contains(got.Text("#second .alert"), want) {
			t.Errorf("%s: %d, %q", folder, got.Status, got.Text("#second"))
		}
	}
	for _, folder := range []string{disk, other} {
		if written, _ := os.ReadDir(folder); len(written) > 0 {
			t.Errorf("a refusal wrote %v", written)
		}
	}
	if text := admin.Post("/settings/backups/second", url.Values{"folder": {disk}, "same-disk": {"on"}}).Text("#second"); !strings.Contains(text, "copy is made in "+disk) {
		t.Errorf("after choosing, the page says %q", text)
	}
	if text := admin.Post("/settings/backups/second/stop", nil).Text("#second"); strings.Contains(text, "Copy now") {
		t.Errorf("after stopping, the page says %q", text)
	}
}

func TestADamagedFileIsNamedToAdministratorsAndTakesItsOriginal(t *testing.T) {
	const letter, warning = "A chara, the harvest is in.", "damaged or missing: 1"
	s := startWithSafeguards(t)
	db, admin, cataloguer := s.Catalog.Store, s.SignIn("Nóra", store.Admin), s.SignIn("Seán", store.Cataloguer)
	checksum, err := db.Attached.Put(t.Context(), strings.NewReader(letter), 100)
	if err != nil {
		t.Fatal(err)
	}
	change := store.Change{Record: dc.Record{Files: []dc.File{{Name: "litir.txt", SHA256: checksum}}}, Action: store.Created}
	if _, err := db.Save(t.Context(), change, change); err != nil {
		t.Fatal(err)
	}
	if err := os.Remove(filepath.Join(s.Dir, "files", checksum[:2], checksum)); err != nil {
		t.Fatal(err)
	}
	if _, err := db.VerifyFiles(t.Context()); err != nil {
		t.Fatal(err)
	}
	says := func(page site.Response, wants ...string) {
		t.Helper()
		for _, want := range wants {
			if text := page.Text("main"); !strings.Contains(text, want) {
				t.Errorf("%q is not in %q", want, text)
			}
		}
	}
	says(admin.Get("/settings/backups"), "litir.txt Missing", "Record 1", "Record 2")
	says(admin.Get("/collections"), warning)
	if strings.Contains(cataloguer.Get("/collections").Body, warning) {
		t.Error("a cataloguer is warned")
	}
	says(admin.Post("/settings/backups/damaged", url.Values{"checksum": {checksum}}), "no backup within reach")
	upload := "/settings/backups/damaged/" + checksum
	says(admin.PostBytes(upload, []byte(letter)), "No whole file arrived")
	says(admin.PostFile(upload, "original", "litir.txt", []byte("Another letter")), "not exactly the one", "litir.txt Missing")
	says(admin.PostFile(upload, "original", "renamed.txt", []byte(letter)), "put back and checked: 1", "No file is known to be damaged")
	if err := db.Attached.Check(t.Context(), checksum); err != nil || strings.Contains(admin.Get("/collections").Body, warning) {
		t.Errorf("it is still warned of, or gives %v", err)
	}
}
