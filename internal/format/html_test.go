package format_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"claru/internal/dc"
)

const titleTag = `<meta name="DC.Title" content="Seán’s">`

var pages = map[string]readCase{
	"after a comment":               {"<!-- a -->\n" + titleTag, title("Seán’s"), ""},
	"after text":                    {"Paste this:\n" + titleTag, title("Seán’s"), ""},
	"after a template":              {"{% block head %}" + titleTag, title("Seán’s"), ""},
	"after a title":                 {"<title>a</title>" + titleTag, title("Seán’s"), ""},
	"in the body":                   {"<!DOCTYPE html><p>a<table>" + titleTag, title("Seán’s"), ""},
	"XHTML":                         {declared("UTF-8") + `<html xmlns="http://www.w3.org/1999/xhtml"><script/>` + titleTag, title("Seán’s"), ""},
	"any letter case":               {"<META NAME=dc.TITLE CONTENT='a &amp; &eacute;'>", title("a & é"), ""},
	"charset":                       {encoded(charmap.Windows1252, "<!-- <meta charset=koi8-r> --><meta charset=latin1>"+titleTag), title("Seán’s"), ""},
	"undeclared":                    {encoded(charmap.Windows1252, "<p>Café</p>\n"+titleTag+titleTag), append(title("Seán’s"), title("Seán’s")...), "legacy@2"},
	"undeclared, far into the body": {"<html>" + `<meta name=DC.Title content=a>` + strings.Repeat("<p>b", 20_000) + "\xe9", title("a"), ""},
	"content type": {
		encoded(charmap.KOI8R, `<meta http-equiv="Content-Type" content="text/html; charset=KOI8-R"><meta name=DC.Title content=Мир>`),
		title("Мир"), "",
	},
	"only what a browser sees": {
		"<html><script>'" + titleTag + "'</script><!-- " + titleTag + " --><meta name=DC.Title content=a>", title("a"), "",
	},
	"left out": {"<meta name=viewport content=a>\n<meta name=DC.Date content=''>" + titleTag, title("Seán’s"), "empty@2 other-tags@1"},
	"older style": {
		`<meta name="DC.Relation.isVerionOf" content="a"><meta name="DC.Creator.PersonalName" content="b">
<meta name="DC.Identifier.DOI" content="c"><meta name="DC.Language" scheme="ISO 639-1" xml:lang="en_IE" content="d">`,
		[]dc.Value{
			{Term: "dcterms:isVersionOf", Text: "a"},
			{Term: dc.Creator, Text: "b"},
			{Term: "dc:identifier.doi", Text: "c"},
			{Term: dc.Language, Text: "d", Scheme: "ISO 639-1", Lang: "en-IE"},
		},
		"renamed@1 language@2",
	},
	"newer style": {
		`<link rel="schema.T" href="http://purl.org/dc/terms/"><meta name="t.ISPARTOF" scheme="T.URI" content="a">
<link rel="T.isPartOf" href="urn:a" title="a"><link rel="DC.source" href="urn:b"><link rel="stylesheet" href="c">`,
		[]dc.Value{{Term: "dcterms:isPartOf", Text: "a", Scheme: "URI", URI: "urn:a"}, {Term: dc.Source, Text: "urn:b"}},
		"",
	},
	"JSON that quotes a page": {`{"values":[{"term":"dc:title","text":"<meta name=DC.Title charset=runic>"}]}`, title("<meta name=DC.Title charset=runic>"), ""},
}

func TestReadPages(t *testing.T) { testReadable(t, pages) }

func TestTheStyleOfAPageNamesItsFormat(t *testing.T) {
	for file, want := range map[string]string{titleTag: "ipsms", write("html", boats, defaults): "html"} {
		if got := readOne(t, file).Format; got != want {
			t.Errorf("got %s for %s", got, file)
		}
	}
}

func TestAPageMayEmbedALargePicture(t *testing.T) {
	entry := readOne(t, `<html><img src="data:`+strings.Repeat("A", 3<<20)+`">`+titleTag)
	if len(entry.Record.Values) != 1 {
		t.Errorf("got %v", entry.Record.Values)
	}
}
