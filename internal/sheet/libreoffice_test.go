package sheet_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"claru/internal/dc"
	"claru/internal/sheet"
	"claru/internal/testkit/need"
)

// The edit is made in LibreOffice's own flat format, between its opening the workbook and its saving one.
func TestAWorkbookSavedByLibreOfficeHasJustTheEdits(t *testing.T) {
	need.FullRun(t, "runs LibreOffice")
	if _, err := exec.LookPath("soffice"); err != nil {
		t.Skip("soffice was not found: install LibreOffice Calc to run this test")
	}
	t.Parallel()
	dir := t.TempDir()
	convert := func(content, from, to string) string {
		in := filepath.Join(dir, "book."+from)
		if err := os.WriteFile(in, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		profile := "-env:UserInstallation=file:///" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/profile"
		said, err := exec.CommandContext(t.Context(), "soffice", profile, "--headless", "--convert-to", to, "--outdir", dir, in).CombinedOutput()
		saved, missing := os.ReadFile(filepath.Join(dir, "book."+to))
		if err != nil || missing != nil {
			t.Fatalf("%v, %v: %s", err, missing, said)
		}
		return string(saved)
	}
	rows := func(title string) []sheet.Row {
		return []sheet.Row{
			rowOf(dc.Title, title, "Báid  mhóna 🎻"),
			rowOf(dc.Description, "=1+1", "'=", "007", "1985.10", "1916-04-24", "TRUE", "a\n\nb", "_x0041_", "&amp;<t>", "https://example.org/a"),
		}
	}
	opened := convert(write(t, "xlsx", rows("The Quay")...), "xlsx", "fods")
	entries, err := readAll(convert(strings.ReplaceAll(opened, "The Quay", "An Ché"), "fods", "xlsx"))
	var got []sheet.Row
	for _, entry := range entries {
		got = append(got, sheet.Row{Record: entry.Record, Origin: entry.Origin})
		if len(entry.Notes) > 0 {
			t.Error(entry.Notes)
		}
	}
	if diff := cmp.Diff(rows("An Ché"), got, cmpopts.EquateEmpty()); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}
