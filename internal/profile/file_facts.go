package profile

import (
	"cmp"
	"fmt"
	"time"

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
	Duration  time.Duration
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
	"media-type":   func(f FileFacts) string { return f.MediaType },
	"hardware":     func(f FileFacts) string { return f.Hardware },
	"software":     func(f FileFacts) string { return f.Software },
	"bytes":        func(f FileFacts) string { return withCommas(f.Size) },
	"size":         func(f FileFacts) string { return withCommas(f.Size) + " bytes" },
	"checksum":     func(f FileFacts) string { return onlyIf(f.SHA256 != "", "SHA-256 "+f.SHA256) },
	"dimensions":   FileFacts.dimensions,
	"pages":        FileFacts.pages,
	"running-time": FileFacts.runningTime,
	"extent":       func(f FileFacts) string { return cmp.Or(f.runningTime(), f.pages(), f.dimensions()) },
	"resolution":   func(f FileFacts) string { return onlyIf(f.PPI > 0, fmt.Sprintf("%d ppi", f.PPI)) },
}

func (f FileFacts) dimensions() string {
	return onlyIf(f.Width > 0, fmt.Sprintf("%d x %d pixels", f.Width, f.Height))
}

// pages says nothing of a single picture.
func (f FileFacts) pages() string {
	return onlyIf(f.Pages > 1 || f.Width == 0, counted(f.Pages, "page"))
}

// runningTime is to the nearest second, and at least one: "1 hour 5 seconds".
func (f FileFacts) runningTime() string {
	seconds := int(max(f.Duration.Round(time.Second), time.Second).Seconds())
	return onlyIf(f.Duration > 0, dc.OneLine(counted(seconds/3600, "hour")+" "+counted(seconds/60%60, "minute")+" "+counted(seconds%60, "second")))
}

func counted(n int, unit string) string {
	return onlyIf(n > 0, withCommas(int64(n))+" "+unit+onlyIf(n > 1, "s"))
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

// DescribeFile returns the values that the profile makes of the file itself. Each names the file, and shares its fate.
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

// DescribePages returns the values that the profile makes of a count of pages which are in several files.
func (p *Profile) DescribePages(count int) (values []dc.Value) {
	for _, field := range p.Fields {
		for _, fill := range field.FromFile {
			if fill.Fact == "pages" || fill.Fact == "extent" {
				values = append(values, dc.Value{Term: cmp.Or(fill.Term, field.Term), Text: FileFacts{Pages: count}.pages()})
			}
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

// Named returns the file as a record holds it.
func (f FileFacts) Named(name string) dc.File {
	return dc.File{Name: name, SHA256: f.SHA256, Size: f.Size, MediaType: f.MediaType}
}
