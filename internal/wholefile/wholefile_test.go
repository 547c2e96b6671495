package wholefile_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/wholefile"
)

func TestWriteOverAFile(t *testing.T) {
	long := strings.Repeat("new", 10_000)
	for _, c := range []struct {
		name      string
		overwrite bool
		failure   error
		wantErr   error
		want      string
	}{
		{name: "unasked", wantErr: fs.ErrExist, want: "old"},
		{name: "asked", overwrite: true, want: long},
		{name: "failing halfway", overwrite: true, failure: io.ErrShortWrite, wantErr: io.ErrShortWrite, want: "old"},
	} {
		t.Run(c.name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "file")
			if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
				t.Fatal(err)
			}
			err := wholefile.Write(path, wholefile.Options{Overwrite: c.overwrite}, func(w io.Writer) error {
				_, err := io.WriteString(w, long)
				return errors.Join(err, c.failure)
			})
			content, _ := os.ReadFile(path)
			files, _ := os.ReadDir(filepath.Dir(path))
			if !errors.Is(err, c.wantErr) || string(content) != c.want || len(files) != 1 {
				t.Errorf("got error %v, content %.9q and files %v", err, content, files)
			}
		})
	}
}
