package format

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/format/jsonscan"
	"claru/internal/format/source"
	"claru/internal/msg"
)

func readJSON(text *source.Text, emit func(Entry) bool) error {
	scanner := jsonscan.New(text)
	for line := range scanner.Objects() {
		record := readJSONRecord(scanner, line)
		if scanner.Err() != nil || !emit(Entry{Record: record.Record, Version: record.Version, Format: jsonName, Line: line}) {
			break
		}
	}
	return scanner.Err()
}

func readJSONRecord(scanner *jsonscan.Scanner, line int) jsonRecord {
	var record jsonRecord
	hasValues := false
	scanner.Members(map[string]func(){
		"number":      func() { record.Number = scanner.Count() },
		"profile":     func() { record.Profile = readJSONName(scanner, "profile") },
		"values":      func() { record.Values, hasValues = readJSONValues(scanner), true },
		"unavailable": func() { record.Unavailable = readJSONTerms(scanner) },
		"files":       func() { record.Files = readJSONFiles(scanner) },
		"collection":  func() { record.Collection = readJSONName(scanner, "collection") },
		"version":     func() { record.Version = scanner.String() },
		"published":   func() { record.Published = scanner.Bool() },
	})
	if !hasValues {
		scanner.Stop(scanner.Fail("read-error.json-no-values", msg.Args{Line: line}))
	}
	return record
}

func readJSONValues(scanner *jsonscan.Scanner) []dc.Value {
	var values []dc.Value
	var v dc.Value
	members := map[string]func(){
		"term":    func() { v.Term = dc.Term(scanner.String()) },
		"text":    func() { v.Text = scanner.String() },
		"lang":    func() { v.Lang = scanner.String() },
		"scheme":  func() { v.Scheme = scanner.String() },
		"uri":     func() { v.URI = scanner.String() },
		"private": func() { v.Private = scanner.Bool() },
		"file":    func() { v.File = scanner.String() },
		"was":     func() { v.Was = dc.Term(scanner.String()) },
	}
	scanner.Items(func() {
		v = dc.Value{}
		line := scanner.Object(members)
		if term, _ := dc.Clean(string(v.Term)); term == "" {
			scanner.Stop(scanner.Fail("read-error.json-no-term", msg.Args{Line: line}))
		}
		var err error
		values, err = appendValue(scanner.Text, values, v, line)
		scanner.Stop(err)
	})
	return values
}

func readJSONFiles(scanner *jsonscan.Scanner) []dc.File {
	var files []dc.File
	var file dc.File
	members := map[string]func(){
		"name":             func() { file.Name = readJSONFileName(scanner) },
		"sha256":           func() { file.SHA256 = strings.ToLower(readJSONName(scanner, "sha256")) },
		"size":             func() { file.Size = scanner.Count() },
		"mediaType":        func() { file.MediaType = readJSONName(scanner, "mediaType") },
		"public":           func() { file.Public = scanner.Bool() },
		"viewingOnly":      func() { file.ViewingOnly = scanner.Bool() },
		"preservationOnly": func() { file.PreservationOnly = scanner.Bool() },
		"transcript":       func() { file.Transcript = readJSONTranscript(scanner) },
	}
	scanner.Items(func() {
		file = dc.File{}
		switch line := scanner.Object(members); {
		case file.Name == "":
			scanner.Stop(scanner.Fail("read-error.json-no-file-name", msg.Args{Line: line}))
		case len(files) == dc.MaxFiles:
			scanner.Stop(scanner.Fail("read-error.too-many-files", msg.Args{Count: dc.MaxFiles}))
		}
		files = append(files, file.Marked(file.Public, file.PreservationOnly))
	})
	return files
}

func readJSONTranscript(scanner *jsonscan.Scanner) dc.Transcript {
	var transcript dc.Transcript
	scanner.Object(map[string]func(){
		"text": func() { transcript.Text = readJSONName(scanner, "transcript") },
		"lang": func() { transcript.Lang = readJSONName(scanner, "lang") },
	})
	if transcript.Text == "" {
		return dc.Transcript{}
	}
	return transcript
}

func readJSONFileName(scanner *jsonscan.Scanner) string {
	given := readJSONName(scanner, "name")
	name := dc.CleanFileName(given)
	if name != given && name != "" {
		scanner.Note("read-note.renamed", msg.Args{From: dc.Excerpt(given, 80), To: name, Line: scanner.Line()})
	}
	return name
}

func readJSONTerms(scanner *jsonscan.Scanner) []dc.Term {
	var terms []dc.Term
	scanner.Items(func() {
		terms = append(terms, dc.Term(readJSONName(scanner, "unavailable")))
		if len(terms) > dc.MaxValues {
			scanner.Stop(scanner.Fail("read-error.too-many-values", msg.Args{Count: dc.MaxValues}))
		}
	})
	return terms
}

// readJSONName reads text that is no part of a value, and holds it to the same rules.
func readJSONName(scanner *jsonscan.Scanner, key string) string {
	name := dc.Value{Term: dc.Term(key), Text: scanner.String()}
	cleaned, err := appendValue(scanner.Text, nil, name, scanner.Line())
	if err != nil {
		scanner.Stop(err)
		return ""
	}
	return cleaned[0].Text
}
