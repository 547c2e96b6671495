package profile

import (
	"cmp"
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

// FileFacts is what could be learnt from an attached file. It leaves out what the file does not say.
type FileFacts struct {
	MediaType string
	SHA256    string
	Hardware  string
	Software  string
	Size      int64
	Width     int
	Height    int
	PPI       int
	Pages     int
}

// Fact names one thing that a file says, as a profile file asks for it.
type Fact string

// FileFill puts a fact into a field, under the field's term or one of its refinements.
type FileFill struct {
	Fact Fact    `yaml:"fact"`
	Term dc.Term `yaml:"term"`
}

// The wording is metadata and not part of a page, so it is the same in every language.
var factTexts = map[Fact]func(FileFacts) string{
	"media-type": func(f FileFacts) string { return f.MediaType },
	"hardware":   func(f FileFacts) string { return f.Hardware },
	"software":   func(f FileFacts) string { return f.Software },
	"bytes":      func(f FileFacts) string { return withCommas(f.Size) },
	"size":       func(f FileFacts) string { return withCommas(f.Size) + " bytes" },
	"checksum":   func(f FileFacts) string { return onlyIf(f.SHA256 != "", "SHA-256 "+f.SHA256) },
	"dimensions": func(f FileFacts) string { return onlyIf(f.Width > 0, fmt.Sprintf("%d x %d pixels", f.Width, f.Height)) },
	"resolution": func(f FileFacts) string { return onlyIf(f.PPI > 0, fmt.Sprintf("%d ppi", f.PPI)) },
}

func withCommas(n int64) string { return message.NewPrinter(language.English).Sprint(n) }

func onlyIf(known bool, text string) string {
	if known {
		return text
	}
	return ""
}

func (f FileFacts) text(fact Fact) string {
	word, known := factTexts[fact]
	if !known {
		return ""
	}
	text, _ := dc.Clean(word(f))
	return text
}

// DescribeFile returns the values that the profile makes of a file.
func (p *Profile) DescribeFile(facts FileFacts) []dc.Value {
	var values []dc.Value
	for _, field := range p.Fields {
		for _, fill := range field.FromFile {
			values = appendUnlessBlank(values, dc.Value{Term: cmp.Or(fill.Term, field.Term), Text: facts.text(fill.Fact), File: facts.SHA256})
		}
		for _, builder := range field.builders {
			var parts dcsv.Parts
			for _, part := range builder.Parts {
				parts = parts.With(part.Key, facts.text(part.FromFile))
			}
			values = appendUnlessBlank(values, dc.Value{Term: field.Term, Text: parts.String(), Scheme: builder.Scheme, File: facts.SHA256})
		}
	}
	return values
}

func appendUnlessBlank(values []dc.Value, v dc.Value) []dc.Value {
	if v.Blank() {
		return values
	}
	return append(values, v)
}
