package format_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// inRoot returns a file in which body starts on line 2.
func inRoot(body string) string {
	return `<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/">` + "\n" + body + "\n</qualifieddc>"
}

func encoded(e encoding.Encoding, text string) string {
	text, _ = e.NewEncoder().String(text)
	return text
}

func declared(label string) string { return `<?xml version="1.0" encoding="` + label + `"?>` }

// summary gives a message's kind and line, and checks that it is worded.
func summary(t *testing.T, m msg.Message) string {
	t.Helper()
	if !strings.Contains(m.Error(), fmt.Sprint("ine ", m.Args.Line)) {
		t.Errorf("%s is worded %q, without its line", m.ID, m.Error())
	}
	_, kind, _ := strings.Cut(m.ID, ".")
	return fmt.Sprint(kind, "@", m.Args.Line)
}

func title(text string) []dc.Value { return []dc.Value{{Term: dc.Title, Text: text}} }

var (
	accented     = inRoot("<dc:title>Seán’s</dc:title>")
	accentedJSON = `{"values":[{"term":"dc:title","text":"Seán’s"}]}`
)

type readCase struct {
	file  string
	want  []dc.Value
	notes string
}

var readable = map[string]readCase{
	"mark and blank lines": {"\uFEFF\n " + declared("utf-8") + accented, title("Seán’s"), ""},
	"UTF-16":               {encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declared("UTF-16")+accented), title("Seán’s"), ""},
	"UTF-16 unmarked":      {encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), accentedJSON), title("Seán’s"), ""},
	"UTF-16 in name only":  {declared("utf-16") + accented, title("Seán’s"), ""},
	"legacy":               {encoded(charmap.Windows1252, declared("ISO-8859-1")+accented), title("Seán’s"), ""},
	"legacy in name only":  {declared("ISO-8859-1") + accented, title("Seán’s"), "encoding@1"},
	"version 1.1, DOCTYPE": {`<?xml version="1.1"?><!DOCTYPE q SYSTEM "absent.dtd" [<!ENTITY e "x">]>` + accented, title("Seán’s"), ""},
	"raw controls":         {inRoot("<dc:title>a\vb\x03</dc:title>") + "\x1a", title("a\nb"), "control@2 stray-control@3"},
	"referenced controls":  {inRoot("<dc:title>a&#1;b&#xB;c&#233;&#xFFFF;</dc:title>"), title("a b\ncé"), "control@2"},
	"CDATA":                {inRoot("<dc:title><![CDATA[<&#1;\x01]]>&#1;z</dc:title>"), title("<&#1; z"), "control@2"},
	"markup":               {inRoot("<dc:title>a<i>b</i><!--c--><br/>d</dc:title>"), title("ab\nd"), "markup@2"},
	"any prefix":           {inRoot(`<title xmlns="https://purl.org/dc/elements/1.1">a</title>`), title("a"), ""},
	"left out": {
		inRoot("<dc:title id='1'>a</dc:title>\r\n<dc:date> </dc:date>\r\nloose"), title("a"), "attribute@2 empty@3 loose-text@4",
	},
	"undeclared xsi": {
		inRoot(`<dc:subject xsi:type="t:LCSH">a</dc:subject><dc:subject>http://example.org/a</dc:subject>`),
		[]dc.Value{{Term: dc.Subject, Text: "a", Scheme: "LCSH"}, {Term: dc.Subject, Text: "http://example.org/a"}},
		"prefix@2",
	},
	"relators": {
		inRoot(`<a:pht xmlns:a="http://www.loc.gov/marc/relators/">a</a:pht><b:aut xmlns:b="http://www.loc.gov/marc.relators/">b</b:aut>`),
		[]dc.Value{{Term: "marcrel:pht", Text: "a"}, {Term: "marcrel:aut", Text: "b"}},
		"",
	},
	"foreign elements": {
		inRoot(`<dc:title>a</dc:title><x:shelf>b</x:shelf><dc:title xmlns:dc="urn:x">c</dc:title>`),
		[]dc.Value{{Term: dc.Title, Text: "a"}, {Term: "x:shelf", Text: "b"}, {Term: "other-dc:title", Text: "c"}},
		"namespace@2",
	},
	"languages": {
		`<metadata xml:lang="ga"><dc:type>a</dc:type><dc:type xml:lang="">b</dc:type><dc:type xml:lang="en_US">c</dc:type>` +
			`<dc:type xml:lang="*">d</dc:type><dc:type xml:lang="EN">e</dc:type></metadata>`,
		[]dc.Value{
			{Term: dc.Type, Text: "a", Lang: "ga"},
			{Term: dc.Type, Text: "b"},
			{Term: dc.Type, Text: "c", Lang: "en-US"},
			{Term: dc.Type, Text: "d"},
			{Term: dc.Type, Text: "e", Lang: "EN"},
		},
		"prefix@1 language@1 language-any@1",
	},
	"pretty JSON": {
		"[{\n\"shelf\": {\"a\": [1]},\n\"values\": [\n{\"term\": \"dc:title\", \"lang\": null,\n\"text\": \"a\\u0003\", \"x\": 1}\n]}]",
		title("a"), "key@2 key@5 control@4",
	},
}

func TestRead(t *testing.T) { testReadable(t, readable) }

func testReadable(t *testing.T, cases map[string]readCase) {
	t.Helper()
	for name, test := range cases {
		t.Run(name, func(t *testing.T) {
			entry := readOne(t, test.file)
			if diff := cmp.Diff(test.want, entry.Record.Values); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
			var notes []string
			for _, note := range entry.Notes {
				notes = append(notes, summary(t, note))
			}
			if got := strings.Join(notes, " "); got != test.notes {
				t.Errorf("got notes %q, want %q", got, test.notes)
			}
		})
	}
}

var unreadable = map[string]string{
	"":                                     "empty@1",
	"[]":                                   "empty@1",
	"<!-- -->":                             "empty@1",
	"\ntitle,date":                         "unknown-format@2",
	"\xff\xd8\xff\xe0 a picture":           "unknown-format@1",
	encoded(charmap.Windows1252, accented): "not-utf8@2",
	declared("runic") + accented:           "unknown-encoding@1",
	"\n<mods/>":                            "xml-no-dublin-core@2",
	"<metadata><idinfo>a</idinfo></metadata>": "xml-no-dublin-core@1",
	accented + "</a>":                         "xml-syntax@3",
	"<metadata>\n<dc:title>a":                 "ends-early@2",
	inRoot("<dc:titel>a</dc:title>"):          "xml-mismatch@2",
	inRoot("<dc:title>R&D</dc:title>"):        "xml-ampersand@2",
	inRoot("<dc:title>a < b</dc:title>"):      "xml-syntax@2",
	inRoot("<dc:title>&nbsp;</dc:title>"):     "xml-unknown-entity@2",
	inRoot("<dc:title xml:lang=ga/>"):         "xml-attribute@2",
	inRoot("<dc:title a='1' a='2'/>"):         "repeated@2",

	`<!DOCTYPE q [<!ENTITY e SYSTEM "absent.txt">]>` + inRoot("<dc:title>&e;</dc:title>"): "xml-declared-entity@2",

	"<OAI-PMH>\n<error code='noRecordsMatch'/></OAI-PMH>":            "xml-harvest@2",
	"<record><header/><metadata><mods/></metadata></record>":         "xml-no-dublin-core@1",
	"<html><meta name=author content=a>":                             "html-no-dublin-core@1",
	"<meta name=DC.Title content=a>\n<meta name=DC.Date content='19": "ends-early@2",
	"<meta charset=runic><meta name=DC.Title content=a>":             "unknown-encoding@1",
	"<meta charset=utf-8><meta name=DC.Title\ncontent='\xe1'>":       "not-utf8@2",

	accentedJSON + "\n" + `{"values":[`: "ends-early@2",
	accentedJSON + "\n\n{values}\n{}":   "json-syntax@3",
	`{"name":"x"}`:                      "json-no-values@1",
	`{"values":[],"values":[]}`:         "repeated@1",
	`{"values":[{"text":"a"}]}`:         "json-no-term@1",
	`{"values":"a"}`:                    "json-want-list@1",
	`{"values":["a"]}`:                  "json-want-object@1",
	`[1]`:                               "json-want-object@1",
	`{"values":[{"text":1916}]}`:        "json-want-text@1",
	`{"values":[{"private":"yes"}]}`:    "json-want-boolean@1",
	`{"number":1.5}`:                    "json-want-number@1",
}

func TestReadRefuses(t *testing.T) {
	for file, want := range unreadable {
		_, err := readAll(file)
		if m, ok := errors.AsType[msg.Message](err); !ok || summary(t, m) != want || !strings.HasPrefix(m.Error(), "f, ") {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}

func TestReadYieldsRecordsBeforeTheInputFails(t *testing.T) {
	const records = 5000
	input := io.MultiReader(strings.NewReader(strings.Repeat(accentedJSON+"\n", records)), iotest.ErrReader(errors.New("disk gone")))
	var last format.Entry
	var failure error
	for entry, err := range format.Read("f", input) {
		failure = err
		if err == nil {
			last = entry
		}
	}
	if want := "f, line 5001: the file could not be read (disk gone)."; last.Line != records || fmt.Sprint(failure) != want {
		t.Errorf("got as far as line %d, and then %v", last.Line, failure)
	}
}
