package format

import (
	"encoding/json"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/jsonscan"
	"claru/internal/format/source"
	"claru/internal/msg"
)

const jsonName = "json"

// jsonFormat loses nothing. It is written one record a line, and read in any layout, in arrays too.
var jsonFormat = Format{
	Name: jsonName, Extension: ".json", MediaType: "application/json", ManyRecords: true, Lossless: true,
	lines:   jsonLines,
	openers: "{[", readText: readJSON,
}

func jsonLines(record dc.Record, _ Options) []Line {
	if record.Values == nil {
		record.Values = []dc.Value{} // scripts expect a list, not null
	}
	return []Line{fixedLine(Text, encodeJSON(record))}
}

// encodeJSON returns one line, in which & and < stay as people can read them.
func encodeJSON[T dc.Record | jsonLDValue](value T) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // strings and numbers, into memory: it cannot fail
	return strings.TrimSuffix(out.String(), "\n")
}

func readJSON(text *source.Text, emit func(Entry) bool) error {
	scanner := jsonscan.New(text)
	for line := range scanner.Objects() {
		record := readJSONRecord(scanner, line)
		if scanner.Err() != nil || !emit(Entry{Record: record, Format: jsonName, Line: line}) {
			break
		}
	}
	return scanner.Err()
}

func readJSONRecord(scanner *jsonscan.Scanner, line int) dc.Record {
	var record dc.Record
	hasValues := false
	scanner.Members(map[string]func(){
		"number":      func() { record.Number = scanner.Count() },
		"profile":     func() { record.Profile = readJSONName(scanner, "profile") },
		"values":      func() { record.Values, hasValues = readJSONValues(scanner), true },
		"unavailable": func() { record.Unavailable = readJSONTerms(scanner) },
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
