package source

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// endless claims to fill every buffer, which makes a gigabyte cheap.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestStreamIsCapped(t *testing.T) {
	for size, want := range map[int64]error{maxBytes: nil, maxBytes + 1: errTooLarge} {
		_, err := io.Copy(io.Discard, &cappedReader{io.LimitReader(endless{}, size), maxBytes})
		if !errors.Is(err, want) {
			t.Errorf("%d bytes: got %v, want %v", size, err, want)
		}
	}
}

func TestKnownSizeIsRefusedUnread(t *testing.T) {
	sparse, err := os.Create(filepath.Join(t.TempDir(), "sparse"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = sparse.Close() })
	for size, want := range map[int64]string{1 << 30: "<nil>", 1<<30 + 1: "f, line 1: the file is larger than the limit of 1 GB."} {
		if err := sparse.Truncate(size); err != nil {
			t.Fatal(err)
		}
		for _, r := range []io.Reader{sparse, io.NewSectionReader(strings.NewReader("<"), 0, size)} {
			if _, err := Open("f", r).ReadByte(); fmt.Sprint(err) != want {
				t.Errorf("%T of %d bytes: got %v, want %s", r, size, err, want)
			}
		}
	}
}
