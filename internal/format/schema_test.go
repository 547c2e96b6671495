package format_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/testkit/reference"
)

const restricted = " <http://purl.org/coar/access_right/c_16ec>"

// spelt gives a line for each value.
func spelt(values []dc.Value) (lines []string) {
	for _, v := range values {
		line := string(v.Term) + " " + v.Text
		for _, part := range [][2]string{{" @%s", v.Lang}, {" {%s}", v.Scheme}, {" <%s>", v.URI}} {
			if part[1] != "" {
				line += fmt.Sprintf(part[0], part[1])
			}
		}
		if v.Private {
			line += " PRIVATE"
		}
		lines = append(lines, line)
	}
	return lines
}

func noteIDs(entry format.Entry) string {
	var ids []string
	for _, note := range entry.Notes {
		ids = append(ids, strings.TrimPrefix(note.ID, "read-note."))
	}
	return strings.Join(ids, " ")
}

var otherSchemas = map[string]struct {
	file, notes string
	want        []string
}{
	"MARC": {marcBook, "restricted", []string{
		"dc:identifier 0140000000 {ISBN}",
		"marcrel:aut Walsh, Nora M., 1890-1960 <http://example.org/n1>",
		"marcrel:ill Walsh, Nora M., 1890-1960 <http://example.org/n1>",
		"dc:title The quay : a history",
		"dc:publisher [Kenny & Co.]",
		"dcterms:issued 1931",
		"dcterms:dateCopyrighted ©1930",
		"dcterms:extent 90 p. ; 23 cm.",
		"dc:description Includes index.",
		"dcterms:accessRights Ask the donor." + restricted,
		"dcterms:provenance Given by Mrs Lee. PRIVATE",
		"dc:subject Harbors--Ireland--History {LCSH}",
		"dcterms:spatial Galway {FAST}",
		"marcrel:pht Lee, J.",
		"dcterms:hasPart Lee, J. Boats",
		"dc:relation http://example.org/cover",
		"dc:title Пристань",
		"dc:type Text {DCMIType}",
		"dc:language ga",
		"marc:008 920219s1931    ie a          000 0 gle",
		"marc:020.c IR£2",
		"marc:100.0 (DLC)n1",
		"marc:245.h [text]",
		"marc:245.c by Nora Walsh.",
		"marc:264.a [Galway",
		"marc:590 Cost £5. PRIVATE",
		"claru.house:staffNote Ask Pat PRIVATE",
		"marc:856.3 Cover",
	}},
	"MODS": {modsPhotograph, "no-place restricted", []string{
		"dcterms:isPartOf Lee album",
		"dc:title The quay : at low tide",
		"dcterms:alternative An ché @ga",
		"marcrel:pht Walsh, Nora, 1890-1960 {LCNAF}",
		"dcterms:created 1930/1935",
		"dcterms:issued ca 1940",
		"dc:language fr",
		"dc:subject Harbors--Ireland {LCSH}",
		"dc:description Ring Pat PRIVATE",
		"dcterms:accessRights Ask the donor" + restricted,
		"dc:type StillImage {DCMIType}",
		"mods:relatedItem.identifier A1",
		"mods:originInfo.place.placeTerm Galway",
	}},
	"Omeka": {omekaItems, "no-place omeka-collection markup restricted", []string{
		"dcterms:extent 5 x 7",
		"dc:title Quay <illegible>",
		"dcterms:created 1931",
		"dc:description Turf & boats",
		"dc:subject boats",
		"dc:type Still Image",
		"dcterms:accessRights Not public in Omeka" + restricted,
		"local:omeka-file http://example.org/files/original/a%201.jpg?v=2",
		"local:birth-date 1890",
		"local:omeka-id 12",
	}},
	"PastPerfect": {pastPerfectExport, "", []string{"dc:type image", "dc:title Quay", "dc:identifier 1985.10", "people Lee, Pat"}},
	"PastPerfect without a title": {
		"\n" + `<?xml version = "1.0" encoding="Windows-1252"?><metadata><dc-record><creator>Se` + "\xe1" + "n</creator></dc-record></metadata>",
		"",
		[]string{"dc:creator Seán"},
	},
}

func TestOtherSchemas(t *testing.T) {
	for name, test := range otherSchemas {
		entry := readOne(t, test.file)
		if diff := cmp.Diff(test.want, spelt(entry.Record.Values)); diff != "" || noteIDs(entry) != test.notes {
			t.Errorf("%s has the notes %q (-want +got):\n%s", name, noteIDs(entry), diff)
		}
	}
}

func TestLibraryRecordsReadAlikeInAnyWrapper(t *testing.T) {
	tagStart, declaration := regexp.MustCompile(`<(/?)(\w)`), regexp.MustCompile(` xmlns="[^"]*"`)
	for _, record := range []string{marcBook, modsPhotograph} {
		want := readOne(t, record).Record
		prefixed := strings.Replace(tagStart.ReplaceAllString(record, "<${1}x:$2"), "xmlns=", "xmlns:x=", 1)
		for _, each := range []string{record, prefixed, declaration.ReplaceAllString(record, "")} {
			harvested := "<record><header><identifier>a</identifier></header><metadata>" + each + "</metadata></record>"
			for _, file := range []string{
				"<collection>" + each + each + "</collection>",
				`<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>` + harvested + harvested + "</ListRecords></OAI-PMH>",
			} {
				entries, err := readAll(file)
				if err != nil || len(entries) != 2 || !cmp.Equal(entries[0].Record, want) || !cmp.Equal(entries[1].Record, want) {
					t.Errorf("got %+v and error %v from %s", entries, err, file)
				}
			}
		}
	}
}

func TestOmekaGivesItsCollectionAndFiles(t *testing.T) {
	version4 := `<item xmlns="http://omeka.org/schemas/omeka-xml/v4" public="1"><fileContainer><file><src>a 1.jpg</src></file></fileContainer>` +
		`<collection><name>Lee album</name></collection></item>`
	for file, closed := range map[string]bool{omekaItems: true, version4: false} {
		entry := readOne(t, file)
		_, hasRights := entry.Record.First(dc.Rights)
		if entry.Record.Collection != "Lee album" || !slices.Equal(entry.Record.Files, []dc.File{{Name: "a 1.jpg"}}) || hasRights != closed {
			t.Errorf("got %+v", entry)
		}
	}
}

func TestANoBreakSpaceHidesNoMarkOrName(t *testing.T) {
	omeka := "<item>" + omekaDublinCore(omekaElement("Title", "Quay")) + "</item>"
	for _, file := range []string{marcRecord("245 00 $aQuay\u00a0/"), strings.Replace(omeka, "Dublin Core", "Dublin\u00a0Core", 1)} {
		if got, _ := readOne(t, file).Record.First(dc.Title); got.Text != "Quay" {
			t.Errorf("got %q from %s", got.Text, file)
		}
	}
}

func TestMARCDatesComeFrom008WhenNoFieldHasOne(t *testing.T) {
	for coded, want := range map[string]string{"s1931    ": "1931", "q19301935": "1930/1935", "s193u    ": "193X", "t19311930": "1931", "nuuuuuuuu": ""} {
		record := readOne(t, `<record><controlfield tag="008">920219`+coded+"ie </controlfield></record>").Record
		if got, _ := record.First(dc.Date); got.Text != want {
			t.Errorf("%s: got %q, want %q", coded, got.Text, want)
		}
	}
}

func TestMARCRecordsThatDescribeNoObject(t *testing.T) {
	book := marcRecord("245 00 $aQuay")
	entries, err := readAll(strings.Replace(book, "cam", "nz ", 1) + book + strings.Replace(book, "cam", "dam", 1))
	if err != nil || len(entries) != 2 || noteIDs(entries[0]) != "marc-kind" || !entries[1].Deleted {
		t.Errorf("got %+v and error %v", entries, err)
	}
	if _, err := readAll(marcRecord("200 1  $aLe quai")); !strings.Contains(fmt.Sprint(err), "UNIMARC") {
		t.Errorf("got %v", err)
	}
}

func TestOtherSchemasKeepTheLimits(t *testing.T) {
	many := func(field string) string { return strings.Repeat(field, dc.MaxValues+1) }
	long := strings.Repeat("a", dc.MaxValueLength+1)
	for file, limit := range map[string]string{
		marcRecord(many("500    $aa\n")):                                         "2,000 values",
		"<mods>" + many("<note>a</note>") + "</mods>":                            "2,000 values",
		"<item>" + omekaDublinCore(many(omekaElement("Title", "a"))) + "</item>": "2,000 values",
		"<dc-record>" + many("<title>a</title>") + "</dc-record>":                "2,000 values",
		marcRecord("500    $a" + long):                                           "100,000 characters",
		"<mods><note>" + long + "</note></mods>":                                 "100,000 characters",
		"<item>" + omekaDublinCore(omekaElement("Title", long)) + "</item>":      "100,000 characters",
		"<dc-record><title>" + long + "</title></dc-record>":                     "100,000 characters",
	} {
		if _, err := readAll(file); !strings.Contains(fmt.Sprint(err), "limit of "+limit) {
			t.Errorf("%.40s: got %v", file, err)
		}
	}
}

func TestLibraryWriters(t *testing.T) {
	for _, test := range []struct {
		format string
		value  dc.Value
		want   string
	}{
		{"mods", dc.Value{Term: dc.Creator, Text: "Lee", Scheme: "LCNAF"}, `<name authority="naf">`},
		{"mods", dc.Value{Term: "marcrel:pht", Text: "Lee", Scheme: "LCNAF"}, `<name authority="naf">`},
		{"marcxml", dc.Value{Term: dc.Subject, Text: "Lee", Scheme: "LCNAF"}, `code="2">naf<`},
		{"marcxml", dc.Value{Term: dc.Title, Text: "The Alameda"}, `tag="245" ind1="0" ind2="4"`},
		{"marcxml", dc.Value{Term: dc.Title, Text: "Theatre"}, `tag="245" ind1="0" ind2="0"`},
		{"marcxml", dc.Value{Term: dc.Title, Text: "Na báid", Lang: "ga"}, `tag="245" ind1="0" ind2="3"`},
		{"marcxml", dc.Value{Term: dc.Title, Text: "A Rí", Lang: "ga"}, `tag="245" ind1="0" ind2="0"`},
		{"marcxml", dc.Value{Term: dc.Title, Text: "Quay"}, `tag="008">\d{6}nuuuuuuuu.{25}<`},
	} {
		if got := write(test.format, dc.Record{Values: []dc.Value{test.value}}, defaults); !regexp.MustCompile(test.want).MatchString(got) {
			t.Errorf("want %s in %s", test.want, got)
		}
	}
}

var libraryValue = rapid.Custom(func(t *rapid.T) dc.Value {
	v := dc.Value{
		Term: rapid.SampledFrom([]dc.Term{
			dc.Title, "dcterms:alternative", dc.Creator, dc.Contributor, "marcrel:pht", "marcrel:aut", "role:Fiddler", dc.Publisher,
			dc.Date, dc.Issued, dc.Created, "dcterms:modified", "dcterms:valid", "dcterms:dateCopyrighted",
			dc.Subject, dc.Spatial, dc.Temporal, dc.Coverage, dc.Rights, "dcterms:accessRights", "dcterms:rightsHolder",
			dc.Description, "dcterms:isPartOf", dc.Identifier,
		}).Draw(t, "term"),
		Text: rapid.OneOf(
			joined("", "The ", "Seán", "Lee, J.", ".", " /", " :", ",", "[", "]", "<", "&", "--", "$a", "  ", "<<"),
			rapid.SampledFrom([]string{"1916", "1916-04-24", "ca 1935", "1930/1935", "https://example.org/a[1]#x#y", "https://example.org/a"}),
		).Draw(t, "text"),
		Scheme: rapid.SampledFrom([]string{"", "LCSH", "LCNAF", "DDC", "TGM"}).Draw(t, "scheme"),
		URI:    rapid.SampledFrom([]string{"", "", "http://example.org/1", "https://example.org/b[1]#x#y"}).Draw(t, "uri"),
	}
	v, _ = v.Clean()
	return v
})

func TestLibraryFormatsReadBack(t *testing.T) {
	t.Parallel()
	// MARC has one title, and one subfield for a date and a date of issue.
	sameInMARC := map[dc.Term]dc.Term{dc.Issued: dc.Date}
	for _, name := range []string{"mods", "marcxml"} {
		essentials := func(values []dc.Value) (lines []string) {
			for _, v := range values {
				if broader, same := sameInMARC[v.Term]; same && name == "marcxml" {
					v.Term = broader
				}
				lines = append(lines, string(v.Term)+" "+v.Text)
			}
			slices.Sort(lines)
			return lines
		}
		for seed := range 300 {
			values := slices.DeleteFunc(rapid.SliceOfN(libraryValue, 1, 15).Example(seed), func(v dc.Value) bool { return v.Text == "" })
			values = slices.CompactFunc(slices.SortedFunc(slices.Values(values), byText), func(a, b dc.Value) bool { return a.Text == b.Text })
			entry := readOne(t, write(name, dc.Record{Number: 7, Values: values}, defaults))
			if diff := cmp.Diff(essentials(values), essentials(entry.Record.Values)); diff != "" || entry.Notes != nil {
				t.Fatalf("%s, seed %d: notes %v (-written +read):\n%s", name, seed, entry.Notes, diff)
			}
			for _, v := range values {
				if !slices.ContainsFunc(entry.Record.Values, func(got dc.Value) bool { return got.Text == v.Text && got.URI == v.URI }) {
					t.Fatalf("%s, seed %d: %+v lost its URI", name, seed, v)
				}
			}
		}
	}
}

func byText(a, b dc.Value) int { return strings.Compare(a.Text, b.Text) }

func TestLibraryFormatsFollowTheirSchemas(t *testing.T) {
	t.Parallel()
	records := hostileRecords(400)
	for seed := range 100 {
		records = append(records, dc.Record{Number: 7, Values: rapid.SliceOfN(libraryValue, 1, 15).Example(seed)})
	}
	for name, schema := range map[string]string{"mods": "schemas/mods-3-8.xsd", "marcxml": "schemas/MARC21slim.xsd"} {
		if report, valid := validate(t, reference.Path(t, schema), writeMany(t, name, records...)); !valid {
			t.Errorf("%s: %.2000s", name, report)
		}
	}
}
