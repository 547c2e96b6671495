package intake_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// matched imports a sheet beside a zip of scans.
func matched(t *testing.T, rows string, paths ...string) []string {
	t.Helper()
	var entries []string
	for _, path := range paths {
		entries = append(entries, path, scan)
	}
	return found(t, "list.csv", "Title,Identifier,File name\n"+rows, "z", zipOf(t, entries...))
}

func TestAFileGoesOnlyToTheBestClaim(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ name, rows, files, want string }{
		{"another box", "A,,Box 1/001.jpg\nB,,Box 2/001.jpg", "Box 1/001.jpg", "A +z/Box 1/001.jpg|B ?Box 2/001.jpg"},
		{"another box, unclaimed", "B,,Letters/001.jpg", "Maps/001.jpg", "B ?Letters/001.jpg|input.unmatched z/Maps/001.jpg"},
		{"another year", "B,,1951/a/1.jpg", "1950/a/1.jpg", "B ?1951/a/1.jpg|input.unmatched z/1950/a/1.jpg"},
		{"a folder that others name", "A,,Maps/a/1.jpg\nB,,Deeds/a/2.jpg", "Maps/a/1.jpg|Maps/a/2.jpg", "A +z/Maps/a/1.jpg|B ?Deeds/a/2.jpg|input.unmatched z/Maps/a/2.jpg"},
		{"Windows paths", `A,,D:\Scans\BOX 2\001.JPG`, "x/Box 1/001.jpg|x/Box 2/001.jpg", "A +z/x/Box 2/001.jpg|input.unmatched z/x/Box 1/001.jpg"},
		{"accents in folders", "A,,Bád/1.jpg", "Ba\u0301d/1.jpg|Bad/1.jpg", "A +z/Ba\u0301d/1.jpg|input.unmatched z/Bad/1.jpg"},
		{"a path beats a bare name", "A,,1.jpg\nB,,a/1.jpg", "a/1.jpg", "A ?1.jpg|B +z/a/1.jpg"},
		{"two paths for a loose file", "A,,a/1.jpg\nB,,b/1.jpg", "1.jpg", "A ?a/1.jpg|B ?b/1.jpg|input.file-tied z/1.jpg"},
		{"one name twice", "A,,1.jpg\nB,,1.jpg", "1.jpg", "A +z/1.jpg|B +z/1.jpg"},
		{"a list of paths", "A,,a/1.jpg; a/2.jpg", "1.jpg|2.jpg", "A +z/1.jpg +z/2.jpg"},
		{"a name with a semicolon", "A,,a;b.jpg", "a;b.jpg", "A +z/a;b.jpg"},
		{"letter case", "A,,a.jpg\nB,,A.jpg", "A.jpg|a.jpg", "A +z/a.jpg|B +z/A.jpg"},
		{"later parts", "A,MS-12\nB,MS-12-1\nC,MS-12-2", "MS-12-1.jpg|MS-12-2.jpg", "A MS-12|B MS-12-1 +z/MS-12-1.jpg|C MS-12-2 +z/MS-12-2.jpg"},
		{"a named series", "A,,MS-12\nB,MS-12-1", "MS-12-1.jpg", "A ?MS-12|B MS-12-1 +z/MS-12-1.jpg"},
		{"pages", "A,P/3/1\nB,L5", "P_3_1_001.jpg|L5_2.jpg|L5.jpg", "A P/3/1 +z/P_3_1_001.jpg|B L5 +z/L5.jpg +z/L5_2.jpg"},
		{"a longer number", "A,MS-1", "MS-12.jpg|MS-10.jpg", "A MS-1|input.unmatched z/MS-10.jpg|input.unmatched z/MS-12.jpg"},
		{"leading zeros", "A,42\nB,MS-1\nC,MS-01", "0042.jpg|MS-01.jpg", "A 42 +z/0042.jpg|B MS-1|C MS-01 +z/MS-01.jpg"},
		{"a page or a part", "A,P/3\nB,P/3/1", "P_3_001.jpg", "A P/3|B P/3/1|input.file-tied z/P_3_001.jpg"},
		{"one identifier twice", "A,P1\nB,P1", "P1.jpg", "A P1|B P1|input.file-tied z/P1.jpg"},
		{"one identifier in two boxes", "A,1", "a/1.jpg|b/1.jpg", "A 1|input.file-tied z/a/1.jpg|input.file-tied z/b/1.jpg"},
		{"a name beats an identifier", "A,x\nB,,x.jpg", "x.jpg|x.txt", "A x|B +z/x.jpg +z/x.txt"},
		{"companions", "A,,a/1.jpg", "a/1.txt|a/1.jpg|a/1.jpg.xmp|b/1.txt", "A +z/a/1.jpg +z/a/1.jpg.xmp +z/a/1.txt|input.unmatched z/b/1.txt"},
		{"a companion that is named", "A,,1.jpg\nB,,1.txt", "1.jpg|1.txt", "A +z/1.jpg|B +z/1.txt"},
	} {
		if diff := cmp.Diff(strings.Split(test.want, "|"), matched(t, test.rows, strings.Split(test.files, "|")...)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.name, diff)
		}
	}
}

func TestASidecarIsNoRecordBesideASheet(t *testing.T) {
	t.Parallel()
	got := found(t, "z", zipOf(t, "list.csv", "Title,File name\nA,a.tif", "a.tif", scan, "a.xmp", described("x")))
	if want := []string{"A +z/a.tif +z/a.xmp"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestObjectsFromDRIComeWithTheirOriginals(t *testing.T) {
	t.Parallel()
	bag := func(folder, title string) string {
		return zipOf(t, folder+"bagit.txt", "BagIt-Version: 0.97", folder+"bag-info.txt", "Bagging-Date: 2024-01-01", folder+"manifest-md5.txt", "0 x",
			folder+"data/metadata/metadata.xml", described(title), folder+"data/optimised/1.jpg", scan,
			folder+"data/originals/1.tif", scan, folder+"data/originals/2.csv", "Title,Date\nx,1")
	}
	want := []string{
		"A +a.zip/data/originals/1.tif +a.zip/data/originals/2.csv", "B +b.zip/x9/data/originals/1.tif +b.zip/x9/data/originals/2.csv",
		"C +a.zip/data/originals/1.tif +a.zip/data/originals/2.csv", "input.bag-packing ",
	}
	if diff := cmp.Diff(want, found(t, "a.zip", bag("", "A"), "b.zip", bag("x9/", "B"), "a.zip", bag("", "C"))); diff != "" {
		t.Error(diff)
	}
}

// Each record's file is made for it, and some are then withheld. References nest, and names recur from box to box.
func TestEachRecordGetsItsOwnFileAndNoOther(t *testing.T) {
	t.Parallel()
	references := rapid.SliceOfNDistinct(rapid.StringMatching(`MS(/(1|2|12)){1,3}`), 1, 12, rapid.ID)
	rapid.Check(t, func(r *rapid.T) {
		var rows, paths, want []string
		for i, reference := range references.Draw(r, "references") {
			path := strings.ReplaceAll(reference, "/", rapid.SampledFrom([]string{"_", "-"}).Draw(r, "mark")) + ".jpg"
			name, lacking := "", ""
			if rapid.Bool().Draw(r, "named") {
				path = fmt.Sprintf("Box %d/00%d.jpg", i/2, i%2)
				name = rapid.SampledFrom([]string{path, strings.ToUpper(path), `C:\scans\` + strings.ReplaceAll(path, "/", `\`)}).Draw(r, "name")
				lacking = " ?" + name
			}
			rows = append(rows, "T,"+reference+","+name)
			if rapid.Bool().Draw(r, "sent") {
				paths, want = append(paths, path), append(want, "T "+reference+" +z/"+path)
			} else {
				want = append(want, "T "+reference+lacking)
			}
		}
		if diff := cmp.Diff(want, matched(t, strings.Join(rows, "\n"), paths...)); diff != "" {
			r.Fatal(diff)
		}
	})
}
