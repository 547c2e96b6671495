package main

import (
	"bufio"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// BenchmarkImport imports b.N records in a process of its own: run it with -benchtime 100000x.
func BenchmarkImport(b *testing.B) {
	dir := b.TempDir()
	harvest := filepath.Join(dir, "harvest.xml")
	writeHarvest(b, harvest, b.N)
	child := process(b, "import "+harvest+" --split subject --data "+filepath.Join(dir, "data"))
	b.ResetTimer()
	numbers, err := child.Output()
	if imported := strings.Count(string(numbers), "\n"); err != nil || imported != b.N {
		b.Fatalf("imported %d of %d records: %v", imported, b.N, err)
	}
	state := child.ProcessState
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "records/s")
	b.ReportMetric(float64(b.N)/(state.UserTime()+state.SystemTime()).Seconds(), "records/cpu-s")
	b.ReportMetric(float64(state.SysUsage().(*syscall.Rusage).Maxrss)/1024, "peak-MB")
}

// writeHarvest gives its records a vocabulary in which, as in real ones, a few words are common and most are rare.
func writeHarvest(b *testing.B, path string, records int) {
	b.Helper()
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	ranks := rand.NewZipf(random, 1.1, 4, 60_000)
	syllables := strings.Fields("ba cor dú en fal gi hos in ké lo mar ne ó pil quay ro san tur ul ví")
	words := func(count int) string {
		var text strings.Builder
		for range count {
			for rank := ranks.Uint64() + 20; rank > 0; rank /= 20 {
				text.WriteString(syllables[rank%20])
			}
			text.WriteByte(' ')
		}
		return strings.TrimSpace(text.String())
	}
	dates := []string{"%d", "%d-06-02", "ca %d", "3 March %d", "before %d"}
	out := bufio.NewWriter(file)
	fmt.Fprintln(out, `<ListRecords xmlns:dc="http://purl.org/dc/elements/1.1/">`)
	for i := range records {
		fmt.Fprintf(out, `<record><metadata><dc:title>%s</dc:title><dc:creator>%s, %s</dc:creator><dc:subject>%s; %s; %s</dc:subject>`+
			`<dc:description>%s.</dc:description><dc:date>%s</dc:date><dc:type>StillImage</dc:type><dc:identifier>P-%d</dc:identifier>`+
			`<dc:language>en</dc:language><dc:coverage>%s</dc:coverage><dc:rights>Public domain</dc:rights></metadata></record>`+"\n",
			words(2+random.IntN(7)), words(1), words(1), words(1), words(1), words(2),
			words(5+random.IntN(60)), fmt.Sprintf(dates[i%len(dates)], 1800+random.IntN(220)), i, words(1))
	}
	fmt.Fprintln(out, `</ListRecords>`)
	if err := errors.Join(out.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
}
