package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/alecthomas/kong"
)

func TestBackupFoldersComeFromFlagsOrTheVariable(t *testing.T) {
	usb, share := filepath.Join(t.TempDir(), "USB, blue"), t.TempDir()
	t.Setenv("CLARU_BACKUP_TO", usb+string(os.PathListSeparator)+share)
	for _, c := range []struct{ flags, want []string }{
		{nil, []string{usb, share}},
		{[]string{"--backup-to", share, "--backup-to", usb, "--backup-to", share + "/"}, []string{share, usb}},
	} {
		var cmd serveCommand
		if _, err := kong.Must(&cmd).Parse(c.flags); err != nil {
			t.Fatal(err)
		}
		folders, err := cmd.backupFolders()
		if err != nil {
			t.Fatal(err)
		}
		if got := folders(); !slices.Equal(got, c.want) {
			t.Errorf("%q gives %q", c.flags, got)
		}
	}
}
