package web_test

import (
	"context"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/backup"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

// startWithBackups returns a site whose backups succeeded on 23 April and failed on the 24th.
func startWithBackups(t *testing.T) *site.Site {
	t.Helper()
	daily := &backup.Daily{Keep: 14}
	s := site.StartWith(t, web.Config{Backups: daily})
	daily.Store = s.Catalog.Store
	if err := os.MkdirAll(filepath.Join(daily.Store.BackupDir(), "daily-2016-04-24.zip", "in-the-way"), 0o700); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	failing, ticks := time.Date(2016, time.April, 24, 9, 0, 0, 0, time.UTC), make(chan time.Time)
	var running sync.WaitGroup
	running.Go(func() { daily.Run(ctx, slog.New(slog.DiscardHandler), failing.AddDate(0, 0, -1), ticks) })
	ticks <- failing
	ticks <- failing // taken only once the first has been dealt with
	stop()
	running.Wait()
	return s
}

func TestBackupsPageInBrowser(t *testing.T) {
	s := startWithBackups(t)
	page := browser.Open(t, browser.Options{})
	s.SignInBrowser(page, "Nóra", store.Admin)
	page.Visit(s.URL + "/settings/backups")
	page.WaitText(".alert", "The last daily backup failed, on 24 April 2016, 09:00.")
	page.CheckAccessibility()
	for _, link := range []string{`a[href$="/fresh"]`, "tbody a"} {
		file := page.Download(func() { page.Click(link) })
		if _, err := backup.Restore(t.Context(), file, t.TempDir(), false); err != nil {
			t.Errorf("%s: %v", link, err)
		}
	}
}

func TestBackupRequests(t *testing.T) {
	s := startWithBackups(t)
	admin, cataloguer := s.SignIn("Nóra", store.Admin), s.SignIn("Seán", store.Cataloguer)
	for _, c := range []struct {
		client *site.Client
		path   string
		status int
		text   string
	}{
		{admin, "", http.StatusOK, "the latest 14 are kept"},
		{admin, "/fresh", http.StatusOK, "manifest.json"},
		{admin, "/daily-2016-04-23.zip", http.StatusOK, "manifest.json"},
		{admin, "/daily-2016-04-22.zip", http.StatusNotFound, "Nothing is here"},
		{admin, "/..%2Fclaru.db", http.StatusNotFound, "Nothing is here"},
		{cataloguer, "/fresh", http.StatusForbidden, "not allowed"},
		{cataloguer, "/daily-2016-04-23.zip", http.StatusForbidden, "not allowed"},
	} {
		if got := c.client.Get("/settings/backups" + c.path); got.Status != c.status || !strings.Contains(got.Body, c.text) {
			t.Errorf("%s gives %d, want %d with %q", c.path, got.Status, c.status, c.text)
		}
	}
}

func TestBackupsTurnedOffAndFailingDownload(t *testing.T) {
	s := site.StartWith(t, web.Config{Logger: slog.New(slog.DiscardHandler)})
	admin := s.SignIn("Nóra", store.Admin)
	if text := admin.Get("/settings/backups").Text("main"); !strings.Contains(text, "turned off") {
		t.Errorf("the page says %q", text)
	}
	if err := os.WriteFile(s.Catalog.Store.BackupDir(), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if got := admin.Get("/settings/backups/fresh"); got.Status != http.StatusOK {
		t.Errorf("with only the temporary folder to work in, a backup gives %d", got.Status)
	}
	for _, variable := range []string{"TMPDIR", "TMP"} {
		t.Setenv(variable, s.Catalog.Store.BackupDir())
	}
	got := admin.Get("/settings/backups/fresh")
	if got.Status != http.StatusInternalServerError || got.Header.Get("Content-Disposition") != "" {
		t.Errorf("a failed backup gives %d with %v", got.Status, got.Header)
	}
}
