package reference_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/testkit/reference"
)

func TestCheckDRIPassesAcceptedRecords(t *testing.T) {
	files, err := filepath.Glob(reference.Path(t, "dri/fixtures/accepted/*.xml"))
	if err != nil {
		t.Fatal(err)
	}
	if output, ok := reference.CheckDRI(t, false, files...); !ok {
		t.Errorf("DRI's own records were refused:\n%s", output)
	}
}

func TestCheckDRIRefusesAnEmptyRecord(t *testing.T) {
	file := filepath.Join(t.TempDir(), "empty.xml")
	if err := os.WriteFile(file, []byte("<qualifieddc/>"), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, ok := reference.CheckDRI(t, true, file); ok || !strings.Contains(output, "no dc:title") {
		t.Errorf("ok = %t, want a refusal that names dc:title:\n%s", ok, output)
	}
}
