package thesaurus

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/msg"
)

// loaded is a file's usable concepts, each with its pieces put together.
type loaded struct {
	Summary
	concepts map[string]Concept
}

func load(ctx context.Context, name, content string) (loaded, error) {
	all := map[string]Concept{}
	summary, err := Read(ctx, name, strings.NewReader(content), int64(len(content)), func(piece Concept) error {
		c := all[piece.Key]
		c.Key, c.URI, c.Excluded = piece.Key, max(c.URI, piece.URI), c.Excluded || piece.Excluded
		c.Preferred, c.Others, c.Notes = append(c.Preferred, piece.Preferred...), append(c.Others, piece.Others...), append(c.Notes, piece.Notes...)
		c.Broader, c.Narrower, c.Related = append(c.Broader, piece.Broader...), append(c.Narrower, piece.Narrower...), append(c.Related, piece.Related...)
		if piece.Place != nil {
			c.Place = piece.Place
		}
		all[piece.Key] = c
		return nil
	})
	for key, c := range all {
		if c.Excluded || len(c.Preferred) == 0 {
			delete(all, key)
		}
	}
	return loaded{summary, all}, err
}

func mustLoad(t *testing.T, name, content string) loaded {
	t.Helper()
	l, err := load(t.Context(), name, content)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// lines describes each concept on a line, in order.
func (l loaded) lines() (lines []string) {
	for _, c := range l.concepts {
		var parts []string
		labels := func(mark string, labels []Label) {
			for _, label := range labels {
				parts = append(parts, strings.TrimSuffix(mark+label.Text+"@"+label.Lang, "@"))
			}
		}
		links := func(mark string, keys []string) {
			for _, key := range keys {
				parts = append(parts, mark+inEnglish(l.concepts[key].Preferred))
			}
		}
		labels("", c.Preferred)
		if c.URI != "" {
			parts = append(parts, "<"+c.URI+">")
		}
		labels("UF ", c.Others)
		labels("SN ", c.Notes)
		links("BT ", c.Broader)
		links("NT ", c.Narrower)
		links("RT ", c.Related)
		if p := c.Place; p != nil {
			labels("in ", p.Within)
			parts = append(parts, fmt.Sprintf("%.3f %.3f (%s) %t %d", p.North, p.East, p.Kind, p.Town, p.Size))
		}
		lines = append(lines, strings.Join(parts, " / "))
	}
	slices.Sort(lines)
	return lines
}

// A sample is a file, its concepts, and the ids of its notes.
type sample struct {
	name, content string
	want          []string
	notes         string
}

func checkSamples(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.name, func(t *testing.T) {
			l := mustLoad(t, s.name, s.content)
			if got := l.lines(); !slices.Equal(got, s.want) {
				t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(s.want, "\n"))
			}
			var notes []string
			for _, note := range l.Notes {
				notes = append(notes, strings.TrimPrefix(note.ID, "thesaurus."))
			}
			if got := strings.Join(notes, " "); got != s.notes {
				t.Errorf("got the notes %v, want %q", l.Notes, s.notes)
			}
		})
	}
}

func zipped(namesAndContents ...string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for pair := range slices.Chunk(namesAndContents, 2) {
		member, _ := archive.Create(pair[0])
		_, _ = io.WriteString(member, pair[1])
	}
	_ = archive.Close()
	return out.String()
}

func gzipped(content string) string {
	var out bytes.Buffer
	packer := gzip.NewWriter(&out)
	_, _ = io.WriteString(packer, content)
	_ = packer.Close()
	return out.String()
}

func TestEveryKindIsToldByItsContentHoweverItIsPacked(t *testing.T) {
	for _, s := range slices.Concat(skosSamples, taggedSamples, sheetSamples, placeSamples) {
		checkSamples(t, []sample{
			{s.name + " renamed", s.content, s.want, s.notes},
			{s.name + " with CRLF", strings.ReplaceAll(s.content, "\n", "\r\n"), s.want, s.notes},
			{s.name + " with CR", strings.ReplaceAll(s.content, "\n", "\r"), s.want, s.notes},
			{s.name + ".gz", gzipped(s.content), s.want, s.notes},
			{s.name + ".zip", zipped("a/", "", "__MACOSX/._a", "x", "a/"+s.name, s.content), s.want, s.notes},
			{s.name + ".gz.zip", zipped("a.gz", gzipped(s.content)), s.want, s.notes},
		})
	}
}

func TestTheFilesOfAZipMakeOneVocabulary(t *testing.T) {
	checkSamples(t, []sample{
		{
			"labels apart.zip", zipped("1.ttl", prefixes+":a xl:prefLabel :l . _:x s:prefLabel 'B' .", "2.ttl", prefixes+":l xl:literalForm 'A' . _:x s:prefLabel 'C' ."),
			[]string{"A / <http://e/a>", "B", "C"},
			"",
		},
		{"paperwork.zip", zipped("readme.txt", "name\tthe name", "about.txt", "Made in 2009", "a.csv", "Term\nA"), []string{"A"}, "passed-over passed-over"},
	})
}

func TestAFaultyFileIsRefusedWithItsLine(t *testing.T) {
	bomb := "Term\n" + strings.Repeat("\n", 24<<20)
	packed := gzipped(prefixes + ":a s:prefLabel 'A' .")
	var many []string
	for i := range maxMembers + 1 {
		many = append(many, fmt.Sprint(i), "")
	}
	for i, f := range []struct {
		content, id string
		line        int
	}{
		{"", "empty", 0},
		{"Term\n", "empty", 0},
		{prefixes + ":a a s:Collection ; s:prefLabel 'A' .", "empty", 0},
		{zipped("readme.txt", "Hello"), "empty", 0},
		{"<!DOCTYPE html>\n<html>", "web-page", 0},
		{`{"@context": {}}`, "unknown-kind", 0},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\r", "unknown-kind", 0},
		{"<?xml version='1.0'?>\n<ead/>", "xml.not-rdf", 2},
		{packed[:len(packed)-6], "damaged", 0},
		{zipped("a.csv", "Term\nA")[:60], "damaged", 0},
		{zipped("a.csv", bomb), "unpacks-large", 0},
		{gzipped(prefixes + bomb[len("Term"):]), "unpacks-large", 0},
		{zipped(many...), "many-files", 0},
		{zipped("a.csv", "Term\nA", "b.ttl", prefixes+"\n:a :b"), "turtle.ends-early", 2},
		{prefixes + "\n:a s:altLabel '" + strings.Repeat("é", maxLabelLength+1) + "' .", "long-label", 2},
		{prefixes + "\n:a s:definition '" + strings.Repeat("a", dc.MaxValueLength+1) + "' .", "long-note", 2},
		{prefixes + "\n:a s:broader :" + strings.Repeat("a", maxAddress) + " .", "long-address", 2},
		{"A\n  BT: B\nB\n  stray", "untagged", 4},
		{"\nBoats\nCars\nDogs\nEels\nIrish\nJam", "no-headings", 2},
		{"Term,Note\nA,b,c", "wide-row", 2},
		{"Term,URI\nA,javascript:x", "bad-address", 2},
		{"Term,URI\nA,http://e/a\nB,http://e/a", "shared-name", 3},
		{"Term,Language\nA,the old tongue", "bad-language", 2},
		{"Name,Lat,Long\nA,53,-9\nB,93,-9", "bad-degrees", 3},
		{"Name,Lat,Long\nA,53,", "bad-degrees", 2},
		{"Name,Lat,Long\nA,NaN,1", "bad-degrees", 2},
		{"Name,ITM_E,ITM_N\nA,5,9000000", "bad-metres", 2},
		{geoNamesSample + "12\tCut short", "geonames-row", 5},
	} {
		_, err := load(t.Context(), "file", f.content)
		if m, _ := errors.AsType[msg.Message](err); m.ID != "thesaurus."+f.id || m.Args.Line != f.line || m.Args.Name == "" {
			t.Errorf("case %d: got %s (%v), want %s on line %d", i, m.ID, err, f.id, f.line)
		}
	}
}

func TestAHugeFileIsRefusedUnread(t *testing.T) {
	_, err := Read(t.Context(), "a.ttl", strings.NewReader(prefixes), 2<<30, func(Concept) error { return nil })
	if m, _ := errors.AsType[msg.Message](err); m.ID != "read-error.too-large" {
		t.Errorf("got %v", err)
	}
}

func TestReadingStopsWhenAskedAndLeavesNothingBehind(t *testing.T) {
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	errFull := errors.New("full")
	for _, s := range slices.Concat(skosSamples, taggedSamples, sheetSamples, placeSamples) {
		file, size := strings.NewReader(s.content), int64(len(s.content))
		if _, err := Read(t.Context(), s.name, file, size, func(Concept) error { return errFull }); !errors.Is(err, errFull) {
			t.Errorf("%s: got %v, want the taker's error", s.name, err)
		}
		ctx, stop := context.WithCancel(t.Context())
		if _, err := Read(ctx, s.name, file, size, func(Concept) error { stop(); return nil }); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v after stopping", s.name, err)
		}
		stop()
	}
	if left, _ := os.ReadDir(scratch); len(left) > 0 {
		t.Errorf("%v was left", left)
	}
}

// fuzz checks that any file gives either a message or clean concepts.
func fuzz(f *testing.F, samples []sample) {
	f.Helper()
	for _, s := range samples {
		f.Add(s.content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		l, err := load(t.Context(), "file", content)
		if m, worded := errors.AsType[msg.Message](err); err != nil && (!worded || m.Error() == m.ID) {
			t.Fatalf("the error is not a message: %v", err)
		}
		for key, c := range l.concepts {
			if key == "" || c.Place != nil && !c.Place.OnGlobe() {
				t.Fatalf("got %+v at %+v", c, c.Place)
			}
			for _, label := range slices.Concat(c.Preferred, c.Others, c.Notes) {
				if label.Text == "" || label.Text != dc.OneLine(label.Text) {
					t.Fatalf("%q is not clean", label.Text)
				}
			}
		}
	})
}

func FuzzSKOS(f *testing.F)      { fuzz(f, skosSamples) }
func FuzzTagged(f *testing.F)    { fuzz(f, taggedSamples) }
func FuzzSheet(f *testing.F)     { fuzz(f, sheetSamples) }
func FuzzGazetteer(f *testing.F) { fuzz(f, placeSamples) }

func FuzzPacked(f *testing.F) {
	fuzz(f, []sample{{content: zipped("a.csv", "Term\nA", "b.gz", gzipped("Term\nB"))}, {content: gzipped("Term\nA")}})
}
