package staging_test

import (
	"errors"
	"io/fs"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"claru/internal/intake/staging"
)

func TestUploadIsItsOwnersUntilItIsSwept(t *testing.T) {
	area, now := staging.Area(filepath.Join(t.TempDir(), "uploads")), time.Now()
	upload, err := area.Begin(7, now)
	if err != nil {
		t.Fatal(err)
	}
	_, err = upload.Add("../../list.csv", strings.NewReader("Title"))
	if err := errors.Join(err, upload.Save(), area.Sweep(now.Add(staging.Lifetime-time.Hour))); err != nil {
		t.Fatal(err)
	}
	if found, err := area.Find(7, upload.Token); err != nil || found.Inputs()[0] != upload.Inputs()[0] {
		t.Errorf("its owner finds %v, %v", found, err)
	}
	for _, token := range []string{upload.Token, "../7/" + upload.Token} {
		if _, err := area.Find(8, token); !errors.Is(err, staging.ErrGone) {
			t.Errorf("someone else looking for %s gets %v", token, err)
		}
	}
	err = filepath.Walk(string(area), func(path string, info fs.FileInfo, err error) error {
		if err == nil && runtime.GOOS != "windows" && info.Mode().Perm()&0o077 != 0 {
			t.Errorf("%s has the mode %v", path, info.Mode())
		}
		return err
	})
	if err := errors.Join(err, area.Sweep(now.Add(staging.Lifetime+time.Hour))); err != nil {
		t.Fatal(err)
	}
	if left := area.Waiting(7); len(left) != 0 {
		t.Errorf("%d uploads outlived the sweep", len(left))
	}
}
