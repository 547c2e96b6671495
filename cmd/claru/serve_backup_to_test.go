package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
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

func TestOnlyAnAbsentBackupFolderIsWarnedOf(t *testing.T) {
	present := t.TempDir()
	absent := filepath.Join(present, "unplugged")
	var said strings.Builder
	warnOfAbsentFolders(&console{messages: &said}, []string{present, absent})
	if got := said.String(); strings.Count(got, "warning") != 1 || !strings.Contains(got, absent) {
		t.Errorf("it says %q", got)
	}
}
