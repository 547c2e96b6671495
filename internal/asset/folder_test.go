package asset

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func stored(t *testing.T, content []byte) (*Folder, string) {
	t.Helper()
	f := NewFolder(filepath.Join(t.TempDir(), "files [1]"))
	checksum, err := f.Put(t.Context(), bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	return f, checksum
}

func TestFilesAreKeptPrivatelyByChecksum(t *testing.T) {
	f, checksum := stored(t, []byte("abc"))
	if checksum != "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" {
		t.Errorf("the checksum is %s", checksum)
	}
	for _, path := range []string{f.dir, filepath.Dir(f.path(checksum)), f.path(checksum)} {
		if info, err := os.Stat(path); err != nil || runtime.GOOS != "windows" && info.Mode().Perm()&0o077 != 0 {
			t.Errorf("%s: %v, %v", path, info, err)
		}
	}
	for _, name := range []string{"", "../claru.db", strings.Repeat("0", 64), "b" + strings.Repeat("/", 62) + "a"} {
		if _, err := f.Open(name); !errors.Is(err, ErrMissing) {
			t.Errorf("opening %q gives %v", name, err)
		}
	}
}

func TestRefusedFilesLeaveNothing(t *testing.T) {
	for want, content := range map[error]io.Reader{
		ErrTooLarge:         strings.NewReader("12345"),
		ErrEmpty:            strings.NewReader(""),
		io.ErrUnexpectedEOF: io.MultiReader(strings.NewReader("12"), iotest.ErrReader(io.ErrUnexpectedEOF)),
	} {
		f := NewFolder(t.TempDir())
		_, err := f.Put(t.Context(), content, 4)
		if left, _ := os.ReadDir(f.dir); !errors.Is(err, want) || len(left) > 0 {
			t.Errorf("got %v and left %v, want %v", err, left, want)
		}
	}
}

func TestSweepWaitsOutTheWholeDelay(t *testing.T) {
	f, checksum := stored(t, []byte("abc"))
	sweep := func(hour int, wantHeld bool, used ...string) {
		t.Helper()
		err := f.Sweep(used, time.Now().Add(time.Duration(hour)*time.Hour), 10*time.Hour)
		if err != nil || f.Holds(checksum) != wantHeld {
			t.Fatalf("at hour %d: held is %t, with %v", hour, !wantHeld, err)
		}
	}
	sweep(100, true)
	sweep(109, true, checksum)
	sweep(120, true) // being named started the delay again
	if err := f.PutAs(t.Context(), checksum, strings.NewReader("abc")); err != nil {
		t.Fatal(err)
	}
	sweep(140, true) // and so did arriving again
	sweep(149, true)
	sweep(151, false)
}

// Windows refuses to replace or remove a file that is open.
func TestStoringAFileAgainLeavesTheCopyThatIsBeingServed(t *testing.T) {
	f, checksum := stored(t, []byte("abc"))
	served, err := f.Open(checksum)
	if err != nil {
		t.Fatal(err)
	}
	defer served.Close()
	preview := f.path(checksum) + previewSuffix
	if err := os.WriteFile(preview, []byte("small"), 0o600); err != nil {
		t.Fatal(err)
	}
	other, _ := stored(t, []byte("abc"))
	_, err = f.Put(t.Context(), strings.NewReader("abc"), 3)
	if err := errors.Join(err, f.TakeAll(other)); err != nil {
		t.Fatal(err)
	}
	before, _ := served.Stat()
	after, _ := os.Stat(f.path(checksum))
	if _, err := os.Stat(preview); err != nil || !os.SameFile(before, after) {
		t.Errorf("the file or its preview was replaced: %v", err)
	}
}
