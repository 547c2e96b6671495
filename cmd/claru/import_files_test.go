package main

import (
	"strings"
	"testing"
)

func TestADryRunSaysWhichFileGoesWhere(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "scans/list.csv", "Title,File name\nQuay,Box 1/001.jpg\nNets,Box 2/001.jpg\n")
	putFile(t, "scans/Box 1/001.jpg", photo)
	putFile(t, "scans/Box 1/002.jpg", photo)
	wantPassages(t, invoke(t.Context(), strings.NewReader(""), "import", "scans", "--dry-run").messages,
		"record 1: gets the file scans/Box 1/001.jpg", "“Box 2/001.jpg” was not attached", "scans/Box 1/002.jpg holds no records")
}

func TestACellIsCorrectedTwiceByCommand(t *testing.T) {
	rows := exportedSheet(t)
	for _, shelf := range []string{"Shelf 5", "Shelf 6"} {
		putFile(t, "edited.csv", csvOf(t, rows, "Shelf 4", shelf))
		succeed(t, "import edited.csv")
		wantPassages(t, succeed(t, "export --to json"), shelf)
	}
}
