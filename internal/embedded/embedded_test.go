package embedded

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"claru/internal/dc"
)

type sample struct {
	name, file string
	want       Details
}

func titled(titles ...string) Details { return Details{Titles: textsOf(titles...)} }

var pictures = []sample{
	{"XMP leads, and the others fill its gaps", jpegOf(
		segment("\xE1", exifMark+tiffOf(4, map[int]string{tagDescription: "EXIF's", tagCopyright: "\xA9 Se\xE1n\x00"})),
		segment("\xE1", xmpMark+xmpTitled("Báid")),
		iptcSegment(dataset(iptcObjectName, "B")+dataset(iptcCaption, "One\rTwo")+dataset(iptcDateCreated, "19160400")),
	), Details{Titles: textsOf("Báid"), Descriptions: textsOf("One\nTwo"), Rights: textsOf("© Seán"), Date: "1916-04"}},
	{"IPTC that changed after the XMP", jpegOf(segment("\xE1", xmpMark+xmpTitled("Old")),
		iptcSegment(dataset(iptcObjectName, "New"), resource(0x425, "0123456789abcdef"))), titled("New")},
	{"but not a short copy", jpegOf(segment("\xE1", xmpMark+xmpTitled("Boats at anchor")),
		iptcSegment(dataset(iptcObjectName, "Boats at"), resource(0x425, "0123456789abcdef"))), titled("Boats at anchor")},
	{"Windows-1252", jpegOf(iptcSegment(dataset(iptcObjectName, "Se\xE1n O\x92Brien \x96 \x93\xC9ire\x94"))), titled("Seán O’Brien – “Éire”")},
	{"Mac Roman", jpegOf(iptcSegment(dataset(iptcObjectName, "M\x87ire \xEE S\x8E"))), titled("Máire Ó Sé")},
	{"unmarked UTF-8", jpegOf(iptcSegment(dataset(iptcObjectName, "Máire"))), titled("Máire")},
	{"UTF-8 cut in a character", jpegOf(iptcSegment(dataset(iptcObjectName, "a"+strings.Repeat("á", 31)+"\xC3"))), titled("a" + strings.Repeat("á", 31))},
	{"Latin-2", jpegOf(iptcSegment(dataset(iptcCharset, "\x1B-B") + dataset(iptcObjectName, "\xA3\xF3d\xBC"))), titled("Łódź")},
	{"boilerplate hides nothing", jpegOf(segment("\xE1", xmpMark+xmpTitled("OLYMPUS DIGITAL CAMERA  ")),
		iptcSegment(dataset(iptcObjectName, "Scanner Street")+dataset(iptcCaption, `DCIM\100GOPRO`)+dataset(iptcByline, " "))), titled("Scanner Street")},
	{"EXIF's date and place", jpegOf(segment("\xE1", exifMark+tiffOf(4,
		map[int]string{tagEXIF: big(2000, 4), tagGPS: big(3000, 4), tagDateTime: "2020:01:01 00:00:00"},
		map[int]string{tagOriginal: "2011:01:13 14:33:39"},
		map[int]string{tagNorthOrSouth: "N", tagLatitude: sexagesimal(53, 15), tagEastOrWest: "W", tagLongitude: sexagesimal(9, 30)},
	))), Details{Date: "2011-01-13", Position: &Position{53.25, -9.5}}},
	{"an unset clock and no fix", tiffOf(4, map[int]string{tagGPS: big(2000, 4), tagDateTime: "0000:00:00 00:00:00"},
		map[int]string{tagLatitude: sexagesimal(0, 0), tagLongitude: sexagesimal(0, 0)}), Details{}},
	{"BigTIFF", tiffOf(8, map[int]string{tagXMP: xmpTitled("Litir"), tagIPTC: dataset(iptcKeywords, "quays")}), Details{Titles: textsOf("Litir"), Keywords: textsOf("quays")}},
	{
		"PNG", pngMark + pngChunk("IDAT", "x") + pngChunk("iTXt", "XML:com.adobe.xmp\x00\x01\x00\x00\x00"+deflated(xmpTitled("Báid"))) +
			pngChunk("tEXt", "Author\x00Se\xE1n") + pngChunk("iTXt", "Description\x00\x00\x00ga\x00\x00Cé") +
			pngChunk("zTXt", "Raw profile type iptc\x00\x00"+deflated(fmt.Sprintf("\niptc\n 6\n%x\n", dataset(iptcKeywords, "k")))),
		Details{Titles: textsOf("Báid"), Creators: textsOf("Seán"), Descriptions: []Text{{"Cé", "ga"}}, Keywords: textsOf("k")},
	},
	{"WebP", riffChunk("RIFF", "WEBP"+riffChunk("VP8 ", "x")+riffChunk("XMP ", xmpTitled("Báid"))), titled("Báid")},
	{"extended XMP, out of order and beside a stale piece", extendedJPEG(xmpTitled("Báid")), titled("Báid")},
	{
		"JPEG 2000", box("jP  ", "\r\n\x87\n") + box("uuid", exifBox[4:], tiffOf(4, map[int]string{tagArtist: "Seán"})) + box("uuid", xmpBox[4:], xmpTitled("Báid")),
		Details{Titles: textsOf("Báid"), Creators: textsOf("Seán")},
	},
	{"a BigTIFF's scanner", tiffOf(8, map[int]string{
		tagMake: "Scan\xF3ir\x00\xFF\x01", tagModel: "Cúig", tagSoftware: "Scan\x99 2", tagResolution: big(23622, 4) + big(100, 4), tagUnit: big(3, 2),
	}), Details{Capture: Capture{"Scanóir Cúig", "Scan™ 2", 600}}},
	{"a maker that is junk", tiffOf(4, map[int]string{tagMake: "\x8C\x00", tagModel: "B210"}), Details{Capture: Capture{Hardware: "B210"}}},
	{"GIF", "GIF89a" + zeros(7) + gifXMPMark + xmpTitled("Báid") + "\x01\xFF\xFE", titled("Báid")},
	{"a damaged HEIC", box("ftyp", "heic", zeros(4)) + box("meta", zeros(4), box("iinf", "\xFF\xFF")), Details{}},
}

var sidecars = []sample{
	{
		"languages", xmpOf(`ps:DateCreated="1935-06-01T10:00Z" exif:GPSLatitude="33,30.0S" exif:GPSLongitude="151,15,0E"`,
			`<dc:title><rdf:Alt><rdf:li xml:lang="en">Boats</rdf:li><rdf:li xml:lang="ga">Báid</rdf:li><rdf:li xml:lang="x-default">Báid</rdf:li></rdf:Alt></dc:title>
		<dc:subject><rdf:Bag><rdf:li>a &amp;amp; b</rdf:li><rdf:li/></rdf:Bag></dc:subject>
		<ps:Pantry><rdf:Bag><rdf:li><rdf:Description dc:creator="Of another file"><dc:rights>So too</dc:rights></rdf:Description></rdf:li></rdf:Bag></ps:Pantry>`),
		Details{
			Titles: []Text{{"Báid", "ga"}, {"Boats", "en"}}, Keywords: textsOf("a &amp; b"), Date: "1935-06-01", Position: &Position{-33.5, 151.25}, Sidecar: true,
		},
	},
	{"cut short", strings.TrimSuffix(xmpTitled("Báid"), "tion></rdf:RDF></x:xmpmeta>"), Details{Titles: textsOf("Báid"), Sidecar: true}},
	{"UTF-16", "\xFF\xFE" + strings.Join(strings.Split(xmpTitled("Boats"), ""), "\x00") + "\x00", Details{Titles: textsOf("Boats"), Sidecar: true}},
	{"other XML", "<svg>" + xmpTitled("Boats") + "</svg>", Details{}},
}

var recordings = []sample{
	{
		"broadcast WAV", wavOf(riffChunk("bext", padded("sSPEED=025.000\r\nA reel", 256)+padded("Nuendo", 64)+"2022-12-02"),
			riffChunk("LIST", "INFO"+riffChunk("INAM", "Ports\x00")+riffChunk("IART", "Ní Riain, Nóra; Tadhg")+riffChunk("IKEY", "reels; jigs")),
			riffChunk("_PMX", xmpTitled("Poirt")), riffChunk("id3 ", id3Of(3, "TCOP", "\x00CC0"))),
		Details{
			Titles: textsOf("Poirt"), Creators: textsOf("Ní Riain, Nóra", "Tadhg"), Descriptions: textsOf("A reel"), Keywords: textsOf("reels", "jigs"),
			Rights: textsOf("CC0"), Date: "2022-12-02", Duration: 3 * time.Second,
		},
	},
	{"ID3v2.2", id3Of(2, "TT2", "\x00Amhr\xE1n") + strings.Repeat(mp3Frame(""), 5), Details{Titles: textsOf("Amhrán"), Duration: 120 * time.Millisecond}},
	{
		"ID3v2.3", id3Of(3, "TIT2", "\x01\xFF\xFE\x68\x24", "TYER", "\x001972", "TDAT", "\x001703", "COMM", "\x00engiTunNORM\x00 00", "COMM", "\x00eng\x00Sung"),
		Details{Titles: textsOf("⑨"), Descriptions: textsOf("Sung"), Date: "1972-03-17"},
	},
	{
		"ID3v2.4 and a varying rate", id3Of(4, "TPE1", "\x03Nóra\x00AC/DC") + mp3Frame(zeros(32)+"Xing"+big(1, 4)+big(2500, 4)) + mp3Frame(""),
		Details{Creators: textsOf("Nóra", "AC/DC"), Duration: time.Minute},
	},
	{"XMP in ID3", id3Of(3, "PRIV", "Other\x00x", "PRIV", xmpOwner+xmpTitled("Amhrán")), titled("Amhrán")},
	{
		"FFmpeg's ID3", id3Of(4, "TXXX", "\x03comment\x00Cúpla focal\x00", "TXXX", "\x03keywords\x00a, b", "TXXX", "\x03gain\x001"),
		Details{Descriptions: textsOf("Cúpla focal"), Keywords: textsOf("a", "b")},
	},
	{"XMP in MP4", box("ftyp", "mp42") + box("uuid", zeros(20)) + box("uuid", xmpBox[4:], xmpTitled("Scannán")), titled("Scannán")},
	{
		"QuickTime", box("ftyp", "qt  ") + box("moov", box("udta", box("XMP_", xmpTitled("Scannán")), box("\xA9ART", big(5, 2), zeros(2), "Nóra"))),
		Details{Titles: textsOf("Scannán"), Creators: textsOf("Nóra")},
	},
	{"FLAC after ID3", id3Of(3, "TIT2", "\x00Air") + "fLaC\x80" + big(18, 3) + zeros(10) + big(8000<<44|16000, 8), Details{Titles: textsOf("Air"), Duration: 2 * time.Second}},
	{
		"FLAC in Ogg", oggPage(0, padded(padded("\x7FFLAC", 27)+big(8000<<4, 3), 51)) + oggPage(0, zeros(4)+commentsOf("KEYWORDS=a;b")) + oggPage(16000, "x"),
		Details{Keywords: textsOf("a", "b"), Duration: 2 * time.Second},
	},
	{"QuickTime's keys", box("ftyp", "qt  ") + box("moov", box("meta", box("keys", zeros(8), box("mdta", "other"), box("mdta", "com.apple.quicktime.title")),
		box("ilst", box(big(2, 4), box("data", zeros(8), "Scannán"))))), titled("Scannán")},
	{
		"AIFF", "FORM" + zeros(4) + "AIFFNAME" + big(3, 4) + "Air\x00COMM" + big(18, 4) + zeros(2) + big(88200, 4) + zeros(2) + "\x40\x0E\xAC\x44" + zeros(6),
		Details{Titles: textsOf("Air"), Duration: 2 * time.Second},
	},
	{"ID3v1", mp3Frame("") + mp3Frame("") + padded("TAGAir", 128), Details{Titles: textsOf("Air"), Duration: 48 * time.Millisecond}},
	{"M4A", box("ftyp", "M4A ") + box("moov", box("mvhd", zeros(12), big(10, 4), big(50, 4)),
		box("udta", box("meta", zeros(4), box("ilst", box("\xA9nam", box("data", zeros(8), "Air")))))), Details{Titles: textsOf("Air"), Duration: 5 * time.Second}},
	{
		"FLAC", "fLaC\x00" + big(18, 3) + zeros(10) + big(8000<<44|16000, 8) + "\x84" + big(21, 3) + commentsOf("title=Air"),
		Details{Titles: textsOf("Air"), Duration: 2 * time.Second},
	},
	{"Opus", oggPage(0, "OpusHead") + oggPage(0, "OpusTags"+commentsOf("TITLE=Air")) + oggPage(96000, "x"), Details{Titles: textsOf("Air"), Duration: 2 * time.Second}},
}

var documents = []sample{
	{
		"Info", pdfOf("", `<</Title<FEFF0042 00E1>/Author(Se\341n \(O\220B\))/Creator(Writer)/Keywords(a, b)/CreationDate(D:20050907150022-07'00')>>`, ""),
		Details{Titles: textsOf("Bá"), Creators: textsOf("Seán (O’B)"), Keywords: textsOf("a", "b"), Date: "2005-09-07", Pages: 12},
	},
	{"XMP", pdfOf("", "<</Title(Info)>>", xmpTitled("XMP")), Details{Titles: textsOf("XMP"), Pages: 12}},
	{"a program's title", pdfOf("", "<</Title(Microsoft Word - a.doc)>>", ""), Details{Pages: 12}},
	{"encrypted", pdfOf("/Encrypt 9 0 R", "<</Title(x8Zq)>>", ""), Details{Pages: 12}},
	{"updated", updatedPDF(), Details{Titles: textsOf("New"), Pages: 12}},
	{"packed", packedPDF(), Details{Titles: textsOf("Packed"), Pages: 7}},
}

func TestRead(t *testing.T) {
	for _, samples := range [][]sample{pictures, sidecars, recordings, documents} {
		for _, s := range samples {
			t.Run(s.name, func(t *testing.T) {
				if diff := cmp.Diff(s.want, Read(strings.NewReader(s.file), int64(len(s.file))), cmpopts.EquateEmpty()); diff != "" {
					t.Error(diff)
				}
				for size := range len(s.file) {
					readSoundly(t, []byte(s.file[:size]))
				}
			})
		}
	}
}

// The files were encrypted by qpdf, with an empty user password but for the locked one.
func TestAnEncryptedPDFIsReadUnlessItNeedsAPassword(t *testing.T) {
	open := Details{Titles: textsOf("Litir ó Sheán"), Rights: textsOf("© Éire"), Pages: 1}
	for name, want := range map[string]Details{
		"rc4-40": open, "rc4-128": open, "aes-128": open, "aes-128-plain-xmp": open, "aes-256": open, "aes-256-packed": open,
		"locked-128": {Pages: 1}, "locked-256": {Pages: 1},
	} {
		file := encryptedPDF(t, name)
		if diff := cmp.Diff(want, Read(bytes.NewReader(file), int64(len(file))), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func encryptedPDF(tb testing.TB, name string) []byte {
	tb.Helper()
	file, err := os.ReadFile(filepath.Join("testdata", name+".pdf"))
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

// endless is a file of zeros after its head, which counts what is read of it and may panic there.
type endless struct {
	head   string
	read   int
	panics bool
}

func (e *endless) ReadAt(p []byte, offset int64) (int, error) {
	e.read += len(p)
	clear(p)
	if offset < int64(len(e.head)) {
		copy(p, e.head[offset:])
	} else if e.panics {
		panic(io.ErrUnexpectedEOF)
	}
	return len(p), nil
}

func TestALargeFileIsNotReadWhole(t *testing.T) {
	const size = 6_000_000_000
	file := &endless{head: "RF64" + zeros(4) + "WAVE" + riffChunk("ds64", zeros(8)+little(size, 8)) +
		riffChunk("fmt ", zeros(8)+little(1_000_000, 4)) + "data\xFF\xFF\xFF\xFF"}
	if got := Read(file, int64(len(file.head))+size).Duration; got != 100*time.Minute || file.read > 4096 {
		t.Errorf("it lasts %v, and %d bytes were read", got, file.read)
	}
	for _, head := range []string{pngMark, "RIFF", "fLaC", "OggS", pdfMark, "ID3\x03\x00\x00\x7F\x7F\x7F\x7F"} {
		file := &endless{head: head}
		Read(file, size)
		if file.read > maxBytes {
			t.Errorf("%d bytes were read after %q", file.read, head)
		}
	}
}

func TestAPanicCostsOnlyWhatFollowsIt(t *testing.T) {
	file := &endless{head: pngMark + pngChunk("tEXt", "Title\x00Boats"), panics: true}
	if diff := cmp.Diff(titled("Boats"), Read(file, 1<<20)); diff != "" {
		t.Error(diff)
	}
}

// readSoundly reads without the guard, so that a panic shows.
func readSoundly(t *testing.T, file []byte) {
	var found findings
	found.read(newSource(bytes.NewReader(file), int64(len(file))))
	d := found.merged()
	for _, list := range d.lists() {
		for _, text := range *list {
			if cleaned, _ := dc.Clean(text.Text); cleaned != text.Text || cleaned == "" || len(*list) > maxTexts {
				t.Errorf("%q is among %d texts", text, len(*list))
			}
		}
	}
	if d.Date != firstDate(d.Date) || d.Duration < 0 || d.Pages < 0 || d.Position != nil && positionAt(d.Position.North, d.Position.East) == nil {
		t.Errorf("the details are %+v", d)
	}
}

func fuzz(f *testing.F, samples []sample) {
	for _, s := range samples {
		f.Add([]byte(s.file))
	}
	f.Fuzz(readSoundly)
}

func FuzzPictures(f *testing.F)   { fuzz(f, pictures) }
func FuzzSidecars(f *testing.F)   { fuzz(f, sidecars) }
func FuzzRecordings(f *testing.F) { fuzz(f, recordings) }

func FuzzDocuments(f *testing.F) {
	for _, name := range []string{"rc4-40", "aes-128", "aes-256-packed"} {
		f.Add(encryptedPDF(f, name))
	}
	fuzz(f, documents)
}
