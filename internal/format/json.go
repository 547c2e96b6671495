package format

import (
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
