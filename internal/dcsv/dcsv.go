// Package dcsv reads and writes DCMI's Dublin Core Structured Values, the
// "key=value; key=value" text behind Period, Point and Box.
package dcsv

import (
	"slices"
	"strings"
)

// Part is one component. Its Key is empty when the text gave it no label.
type Part struct {
	Key   string
	Value string
}

// Parts is a structured value, in the order in which it was written.
type Parts []Part

// Parse reads any text; prose comes back as parts without keys. Keys are put in lower case.
func Parse(text string) Parts {
	var parts Parts
	for text != "" {
		var component string
		component, text, _ = cutUnescaped(text, ';')
		key, value, labelled := cutUnescaped(component, '=')
		if !labelled {
			key, value = "", key
		}
		part := Part{Key: strings.ToLower(unescape(key)), Value: unescape(value)}
		if part != (Part{}) {
			parts = append(parts, part)
		}
	}
	return parts
}

// Get returns the first value under key, or "" if there is none.
func (p Parts) Get(key string) string {
	if i := p.index(key); i >= 0 {
		return p[i].Value
	}
	return ""
}

// HasAny reports whether one of the keys is present, even with an empty value.
func (p Parts) HasAny(keys ...string) bool {
	return slices.ContainsFunc(p, func(part Part) bool { return slices.Contains(keys, part.Key) })
}

// With returns a copy in which key has the value. An empty value removes the part.
func (p Parts) With(key, value string) Parts {
	p = slices.Clone(p)
	switch i := p.index(key); {
	case i < 0 && value != "":
		return append(p, Part{key, value})
	case i >= 0 && value == "":
		return slices.Delete(p, i, i+1)
	case i >= 0:
		p[i].Value = value
	}
	return p
}

// String writes the parts so that Parse reads them back.
func (p Parts) String() string {
	components := make([]string, len(p))
	for i, part := range p {
		components[i] = Escape(part.Value) + ";"
		if part.Key != "" {
			components[i] = Escape(part.Key) + "=" + components[i]
		}
	}
	return strings.Join(components, " ")
}

func (p Parts) index(key string) int {
	return slices.IndexFunc(p, func(part Part) bool { return part.Key == key })
}

const special = `\;=`

var (
	escaper   = strings.NewReplacer(`\`, `\\`, `;`, `\;`, `=`, `\=`)
	unescaper = strings.NewReplacer(`\\`, `\`, `\;`, `;`, `\=`, `=`)
)

// Escape puts a backslash before each separator in a key or a value.
func Escape(text string) string { return escaper.Replace(text) }

// unescape leaves a backslash before any other character alone, since people type them in names.
func unescape(text string) string {
	text = strings.TrimSpace(text)
	if !strings.Contains(text, `\`) {
		return text
	}
	return unescaper.Replace(text)
}

func cutUnescaped(text string, separator byte) (before, after string, found bool) {
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == separator:
			return text[:i], text[i+1:], true
		case text[i] == '\\' && i+1 < len(text) && strings.IndexByte(special, text[i+1]) >= 0:
			i++
		}
	}
	return text, "", false
}
