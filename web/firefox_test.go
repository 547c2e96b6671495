package web_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/testkit/firefox"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
	"claru/store"
)

func TestCatalogueInFirefox(t *testing.T) {
	t.Parallel()
	s := site.Start(t)
	user := s.AddUser("Nóra", store.Admin)
	picture := filepath.Join(t.TempDir(), "quay.png")
	if err := os.WriteFile(picture, scan.PNG(300, 200), 0o600); err != nil {
		t.Fatal(err)
	}

	job := firefox.Job{URL: s.URL, Name: user.Name, Password: site.Password, Upload: picture}
	path := firefox.Run(t, "testdata/firefox_catalogue.cjs", job)

	desk{t: t, site: s}.expectFiles(1, "quay.png")
	file := downloadedText(t, path)
	for _, want := range []string{
		`<dc:title xml:lang="en">Turf boats at the quay</dc:title>`,
		`<dc:title xml:lang="ga">Báid mhóna ag an gcé</dc:title>`,
		`<dc:creator>Ó Máille, Seán</dc:creator>`,
		`name=ca 1935; start=1930-01-01; end=1940-12-31;`,
		twoParagraphs,
		`<dc:type>StillImage</dc:type>`,
		`>Public domain</dc:rights>`,
	} {
		if !strings.Contains(file, want) {
			t.Errorf("the file lacks %s:\n%s", want, file)
		}
	}
	t.Run("DRI accepts the file", func(t *testing.T) {
		if report, ok := reference.CheckDRI(t, true, path); !ok {
			t.Error(report)
		}
	})
}
