package engine

import (
	"claru/internal/format"
	"claru/internal/profile"
)

// schemas holds, by format, the XML schemas that nobody else publishes.
var schemas = map[string][]byte{"western-states": format.WesternStatesSchema}

// SchemaOf returns the first of a profile's own formats that comes with a schema, or a nil schema if none does.
func SchemaOf(p *profile.Profile) (formatName string, schema []byte) {
	for _, name := range p.Formats {
		if schema, has := schemas[name]; has {
			return name, schema
		}
	}
	return "", nil
}
