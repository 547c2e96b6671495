package main

import (
	"archive/zip"
	"io"
	"strings"
	"testing"
)

func TestLimitOfAnUnpackedZip(t *testing.T) {
	const limit = 1 << 30
	record := contentOf(t, "testdata/boats.xml")
	// A scan is never unpacked, so it need only declare its size.
	zipOfSize := func(size int) map[string]string {
		var packed strings.Builder
		w := zip.NewWriter(&packed)
		entry, err := w.Create("boats.xml")
		if err == nil {
			_, err = io.WriteString(entry, record)
		}
		if err == nil {
			_, err = w.CreateRaw(&zip.FileHeader{Name: "boats.tif", Method: zip.Deflate, UncompressedSize64: uint64(size - len(record))})
		}
		if err != nil || w.Close() != nil {
			t.Fatalf("the zip was not made: %v", err)
		}
		return map[string]string{"box.zip": packed.String()}
	}
	runCases(t, []commandCase{
		{name: "at the limit", files: zipOfSize(limit), line: "check box.zip", out: []string{"1 record checked"}},
		{name: "past it", files: zipOfSize(limit + 1), line: "import box.zip", status: exitFailure, messages: []string{"box.zip", "1 GB"}},
	})
}
