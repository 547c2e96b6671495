package vocab_test

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/vocab"
)

func TestEveryListedStatementOfRightsHasPlainWords(t *testing.T) {
	statements, _ := vocab.Named("rights")
	for _, entry := range statements {
		for _, v := range []dc.Value{{Text: entry.Text}, {Text: entry.URI}, {Text: "Ours", URI: entry.URI}} {
			reuse, known := vocab.ReuseOf(v)
			if id := "public.reuse." + reuse.Code; !known || reuse.URI != entry.URI || msg.English().Text(id) == id {
				t.Errorf("%+v is read as %+v", v, reuse)
			}
		}
	}
}

func TestOnlyAWholeStatementOfRightsIsRecognised(t *testing.T) {
	for text, want := range map[string]string{
		"CC BY-NC 4.0": "by-nc", "cc-by-sa": "by-sa", "CC0": "zero", "Public Domain.": vocab.PublicDomain, "in copyright": "inc",
		"http://creativecommons.org/licenses/by-nc-nd/3.0/ie/deed.ga": "by-nc-nd",
		"https://rightsstatements.org/page/InC-EDU/1.0/?language=en":  "inc-edu",
		"Copyright J. Walsh. Licensed under CC BY 4.0.":               "by",

		"© The Museum, text only. Licensed under CC BY 4.0.": "", "Not licensed under CC BY": "",
		"": "", "Not CC BY": "", "CC BY 4.0, except the photograph": "", "Not in the public domain": "", "CC BY-ND-SA": "",
		"https://example.org/creativecommons.org/licenses/by/4.0/": "", "http://rightsstatements.org/vocab/New/1.0/": "",
	} {
		if reuse, known := vocab.ReuseOf(dc.Value{Text: text}); reuse.Code != want || known != (want != "") {
			t.Errorf("%q is read as %+v, want %q", text, reuse, want)
		}
	}
}
