package intake_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/profile"
)

const scan = "II*\x00\x08\x00\x00\x00\x00\x00\x00\x00"

func described(title string) string {
	return `<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>` + title + `</dc:title></metadata>`
}

func zipOf(t testing.TB, namesAndContents ...string) string {
	t.Helper()
	return zipMade(t, func(w *zip.Writer) error {
		for pair := range slices.Chunk(namesAndContents, 2) {
			entry, err := w.Create(pair[0])
			if err != nil {
				return err
			}
			if _, err := io.WriteString(entry, pair[1]); err != nil {
				return err
			}
		}
		return nil
	})
}

func zipMade(t testing.TB, fill func(*zip.Writer) error) string {
	t.Helper()
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	if err := errors.Join(fill(w), w.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// found gives a line for each record (its texts, then its files), each note on a file and each fault.
func found(t *testing.T, namesAndContents ...string) (lines []string) {
	t.Helper()
	var inputs []intake.Input
	for pair := range slices.Chunk(namesAndContents, 2) {
		path := filepath.Join(t.TempDir(), "upload")
		if err := os.WriteFile(path, []byte(pair[1]), 0o600); err != nil {
			t.Fatal(err)
		}
		name, toAttach := strings.CutPrefix(pair[0], "attach ")
		inputs = append(inputs, intake.Input{Name: name, Path: path, ToAttach: toAttach})
	}
	batch, err := intake.Open(t.Context(), inputs, intake.Reader{Profiles: profile.BuiltIn()})
	if err != nil {
		t.Fatal(err)
	}
	defer batch.Close()
	err = batch.Read(t.Context(), intake.Visitor{
		Record: func(item intake.Item) error {
			lines = append(lines, lineOf(item))
			return nil
		},
		Note: func(_ string, note msg.Message) { lines = append(lines, note.ID+" "+note.Args.Name) },
		Fault: func(err error) error {
			fault, worded := errors.AsType[msg.Message](err)
			if !worded {
				t.Errorf("unworded fault: %v", err)
			}
			lines = append(lines, fault.ID+" "+fault.Args.Name)
			return nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	return lines
}

func lineOf(item intake.Item) string {
	var words []string
	for _, v := range item.Record.Values {
		words = append(words, v.Text)
	}
	for _, wanted := range item.Wanted {
		if wanted.Found == nil {
			words = append(words, "?"+wanted.Name)
		}
		for _, file := range wanted.Found {
			words = append(words, "+"+file.Name)
		}
	}
	return strings.Join(words, " ")
}

func TestRecordsAndTheirFilesAreFound(t *testing.T) {
	t.Parallel()
	const gone = `<record><header status="deleted"/></record>`
	dspace := func(schema, element, text string) string {
		return fmt.Sprintf(`<dublin_core schema=%q><dcvalue element=%q>%s</dcvalue></dublin_core>`, schema, element, text)
	}
	for name, test := range map[string]struct{ files, want []string }{
		"by content, whatever the name": {
			[]string{"z", zipOf(t, "a.txt", described("A"), "b", "Title\tDate\nB\t1950\n", "c.xml", `{"values":[{"term":"dc:title","text":"C"}]}`)},
			[]string{"A", "B 1950", "C"},
		},
		"junk": {
			[]string{"z", zipOf(t, "./a.xml", described("A"), "__MACOSX/._a.xml", "\x00", ".DS_Store", "\x00", "x/Thumbs.db", "\x00", "~$b.xlsx", "x")},
			[]string{"A"},
		},
		"named after the record": {
			[]string{"z", zipOf(t, "a.xml", described("A"), "A.TIF", scan, "a_10.tif", scan, "a_2.tif", scan, "a_3.xml", described("B"), "a_3.tif", scan, "b.tif", scan)},
			[]string{"A +z/A.TIF +z/a_2.tif +z/a_10.tif", "B +z/a_3.tif", "input.unmatched z/b.tif"},
		},
		"the same names in two folders": {
			[]string{"z", zipOf(t, "1/r.xml", described("A"), "2/r.xml", described("B"), "2/r.tif", scan, "1/scans/r.tif", scan)},
			[]string{"A +z/1/scans/r.tif", "B +z/2/r.tif"},
		},
		"a DRI batch, whose data may look like records": {
			[]string{"z", zipOf(t, "b/metadata/a.xml", described("A"), "b/data/a_001.csv", "Title,Date\nx,1", "b/data/a_002.zip", zipOf(t, "x", "x"))},
			[]string{"A +z/b/data/a_001.csv +z/b/data/a_002.zip"},
		},
		"a DSpace archive": {
			[]string{"z", zipOf(t,
				"i1/dublin_core.xml", dspace("dc", "title", "A"), "i1/metadata_local.xml", dspace("local", "shelf", "S4"),
				"i1/contents", "page.xml\tbundle:ORIGINAL\r\n\r\nlost.pdf\n", "i1/page.xml", described("x"), "i1/handle", "1/2",
				"i2/dublin_core.xml", dspace("dc", "title", "B"), "i2/contents", "lost.pdf", "i2/lost.pdf", "%PDF-1.4")},
			[]string{"A S4 +z/i1/page.xml ?lost.pdf", "B +z/i2/lost.pdf", "input.unmatched z/i1/handle"},
		},
		"a sheet beside a zip of scans": {
			[]string{
				"list.csv", "Title,File name\nA,C:\\scans\\BÁD.tif\nB,b1.tif; lost.tif\nC,c.xml\nD,twice.tif\n",
				"z", zipOf(t, "Ba\u0301d.tif", scan, "b1.tif", scan, "c_001.tif", scan, "x/twice.tif", scan, "y/twice.tif", scan),
			},
			[]string{"A +z/Ba\u0301d.tif", "B +z/b1.tif ?lost.tif", "C +z/c_001.tif", "D ?twice.tif", "input.file-tied z/x/twice.tif", "input.file-tied z/y/twice.tif"},
		},
		"by identifier": {
			[]string{"list.csv", "Title,Identifier\nA,P-1\nB,P-2\n", "p-2.txt", "Title\nA transcript", "list.tif", scan},
			[]string{"A P-1", "B P-2 +p-2.txt", "input.unmatched list.tif"},
		},
		"by an archive's reference": {
			[]string{"z", zipOf(t, "list.csv", "Title,Ref No\nA,P/1\nB,P/1/2\nC,P/2/2\nD,Q/3\nE,R/3\nF,scans/f.tif", "2.tif", scan, "P_1_2.tif", scan, "p-2-2.tif", scan, "Q/3.tif", scan, "f.tif", scan)},
			[]string{"A P/1", "B P/1/2 +z/P_1_2.tif", "C P/2/2 +z/p-2-2.tif", "D Q/3 +z/Q/3.tif", "E R/3", "F scans/f.tif +z/f.tif", "input.unmatched z/2.tif"},
		},
		"a cell that quotes a meta tag": {
			[]string{"a.csv", "Title,Notes\nA,<meta name='DC.Title' content='x'>", "b.csv", described("B")},
			[]string{"A <meta name='DC.Title' content='x'>", "B"},
		},
		"chosen to be attached": {
			[]string{"list.csv", "Title,Scan file\nA,tei.xml; census.csv", "attach tei.xml", "<TEI>", "attach z", zipOf(t, "census.csv", "Title,Date\nMr,1901")},
			[]string{"A +tei.xml +z/census.csv"},
		},
		"files about something else": {
			[]string{"z", zipOf(t, "a.xml", described("A"), "tei.xml", "<TEI><text/></TEI>", "data.csv", "x,y\n1,2", "a.svg", `<svg xmlns="http://www.w3.org/2000/svg">`+described("x")+"</svg>")},
			[]string{"A +z/a.svg", "input.unmatched z/data.csv", "input.unmatched z/tei.xml"},
		},
		"names from old Windows":    {[]string{"z", zipOf(t, "m\\b\xa0d.xml", described("A"), "m\\b\xa0d.tif", scan)}, []string{"A +z/m/bád.tif"}},
		"a stray control character": {[]string{"z", zipOf(t, "a.dat", described("A\x03"), "b.txt", "Title,Date\nB\x01,1950")}, []string{"A", "B 1950"}},
		"deleted records":           {[]string{"a.xml", gone, "b.xml", gone + described("B")}, []string{"read-note.deleted a.xml", "B", "read-note.deleted b.xml"}},
		"a broken file among others": {
			[]string{"z", zipOf(t, "a.xml", "<metadata><title>", "b.xml", described("B"))}, []string{"read-error.ends-early z/a.xml", "B"},
		},
		"only a scan":           {[]string{"a.tif", scan}, []string{"read-error.unknown-format a.tif"}},
		"only a zip of scans":   {[]string{"z", zipOf(t, "a.tif", scan)}, []string{"input.no-files z"}},
		"only an empty zip":     {[]string{"z", zipOf(t)}, []string{"input.no-files z"}},
		"only unknown headings": {[]string{"z", zipOf(t, "a.csv", "x,y\n1,2", "a.tif", scan)}, []string{"sheet.no-headings z/a.csv"}},
	} {
		if diff := cmp.Diff(test.want, found(t, test.files...)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestUnsoundZipsAreRefusedUnread(t *testing.T) {
	t.Parallel()
	// Each entry only declares its size, so reading one would give another fault.
	declaring := func(headers ...zip.FileHeader) string {
		return zipMade(t, func(w *zip.Writer) (err error) {
			for _, header := range headers {
				_, failure := w.CreateRaw(&header)
				err = errors.Join(err, failure)
			}
			return err
		})
	}
	link := zip.FileHeader{Name: "a.xml"}
	link.SetMode(os.ModeSymlink)
	for _, test := range []struct{ zip, want string }{
		{zipOf(t, "../a.xml", described("A")), "input.zip-unsafe z"},
		{zipOf(t, `x\..\..\a.xml`, described("A")), "input.zip-unsafe z"},
		{zipOf(t, "/etc/a.xml", described("A")), "input.zip-unsafe z"},
		{zipOf(t, `C:\a.xml`, described("A")), "input.zip-unsafe z"},
		{declaring(link), "input.zip-unsafe z"},
		{declaring(zip.FileHeader{Name: "a.xml", Flags: 1}), "input.zip-password z"},
		{declaring(zip.FileHeader{Name: "a", UncompressedSize64: intake.MaxBytes}, zip.FileHeader{Name: "b", UncompressedSize64: 1}), "input.zip-too-large z"},
		{declaring(slices.Repeat([]zip.FileHeader{{Name: "a", Comment: strings.Repeat("c", 60_000)}}, 300)...), "input.zip-too-many z"},
		{zipOf(t, "inner.dat", zipOf(t, "a.xml", described("A"))), "input.zip-nested z/inner.dat"},
		{zipOf(t, "a.json", strings.Repeat(`{"values":[]}`, 3<<20)), "input.zip-bomb z/a.json"},
		{zipOf(t, "a.xml", described("A"))[:40], "input.zip-damaged z"},
	} {
		if got := found(t, "z", test.zip); !slices.Equal(got, []string{test.want}) {
			t.Errorf("got %.200q, want %s", got, test.want)
		}
	}
}

// FuzzBatch wants any pair of files to give only records and worded faults, loose or in a zip.
func FuzzBatch(f *testing.F) {
	f.Add("i/dublin_core.xml", `<dublin_core><dcvalue element="title">A</dcvalue></dublin_core>`, "i/contents", "a.tif\tbundle:ORIGINAL")
	f.Add("metadata/a.xml", described("A"), "data/a_001.tif", scan)
	f.Add("a.csv", "Title,File\nA,b;../c", "b.zip", zipOf(f, "c.tif", scan))
	f.Fuzz(func(t *testing.T, name, content, otherName, otherContent string) {
		if strings.HasSuffix(name, "/") || strings.HasSuffix(otherName, "/") {
			t.Skip("a folder has no content")
		}
		if len(found(t, name, content, otherName, otherContent)) == 0 || len(found(t, "z", zipOf(t, name, content, otherName, otherContent))) == 0 {
			t.Error("nothing was found, and nothing was said")
		}
	})
}
