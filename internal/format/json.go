package format

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"strings"

	"claru/internal/dc"
)

const jsonName = "json"

// jsonFormat loses nothing. It is written one record a line, and read in any layout, in arrays too.
var jsonFormat = Format{
	Name: jsonName, Extension: ".json", MediaType: "application/json", ManyRecords: true, Lossless: true,
	lines:   jsonLines,
	openers: "{[", readText: readJSON,
}

// jsonRecord is a record as the json format has it.
type jsonRecord struct {
	dc.Record
	Version string `json:"version,omitempty"`
}

func jsonLines(record dc.Record, _ Options) []Line {
	line := jsonRecord{Record: record}
	if record.Values == nil {
		line.Values = []dc.Value{} // scripts expect a list, not null
	}
	if record.Number != 0 {
		line.Version = Version(record)
	}
	return []Line{fixedLine(Text, encodeJSON(line))}
}

// Version is a checksum of all that a record holds. By it an edited export finds the revision that it began as,
// and is never taken for another catalogue's record of the same number.
func Version(record dc.Record) string {
	record.Number = 0
	if len(record.Values) == 0 {
		record.Values = nil
	}
	sum := sha256.Sum256([]byte(encodeJSON(jsonRecord{Record: record})))
	return hex.EncodeToString(sum[:10])
}

// encodeJSON returns one line, in which & and < stay as people can read them.
func encodeJSON[T jsonRecord | jsonLDValue](value T) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // strings and numbers, into memory: it cannot fail
	return strings.TrimSuffix(out.String(), "\n")
}
