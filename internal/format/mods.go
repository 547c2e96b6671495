package format

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
)

const (
	modsName     = "mods"
	modsOrigin   = "Converted from Dublin Core"
	modsLinkNote = "uri" // the type of a note that holds the URI of another value
)

const modsHeader = `xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd"`

var modsFormat = Format{
	Name: modsName, Extension: ".xml", MediaType: "application/mods+xml", ManyRecords: true,
	holds: modsHolds,
	lines: func(record dc.Record, _ Options) []Line { return xmlDocument("mods", modsHeader, modsBody(record)) },
	frame: xmlFrame("modsCollection", modsHeader, modsBody, "mods"),
}

var mediaType = regexp.MustCompile(`^(?:application|audio|font|image|message|model|multipart|text|video)/[\w.+-]+$`)

// modsGroups are the elements that gather all their values, where the others are repeated for each.
var modsGroups = []string{"originInfo", "physicalDescription"}

func modsBody(record dc.Record) []Line {
	var lines []Line
	grouped := map[string][]Line{}
	for position, v := range writable(record, modsHolds) {
		v = InWords(v)
		place, attributes := modsPlaceOf(v)
		if group, name, _ := strings.Cut(place.path, "/"); slices.Contains(modsGroups, group) {
			grouped[group] = append(grouped[group], Line{position, xmlElement(name, v.Text, attributes...)})
		} else {
			lines = append(lines, Line{position, modsElement(v, place, attributes)})
		}
		if found, known := resourceTypeOf(v); known && found.mods != "" {
			lines = append(lines, Line{position, xmlLeaf("typeOfResource", found.mods)})
		}
		if v.URI != "" && (place.uri == "" || !fitsLinkAttribute(v.URI)) {
			lines = append(lines, Line{position, xmlLeaf("note", v.URI, ofType(modsLinkNote), labelled(v.Text))})
		}
	}
	for _, group := range modsGroups {
		if len(grouped[group]) > 0 {
			lines = append(lines, xmlRoot(group, "", grouped[group])...)
		}
	}
	// The schema wants at least one element, so this is always written.
	origin := xmlLeaf("recordOrigin", modsOrigin)
	if record.Number != 0 {
		origin = append(xmlLeaf("recordIdentifier", strconv.FormatInt(record.Number, 10)), origin...)
	}
	return indented(append(lines, Line{dc.NoValue, wrap("recordInfo", origin)}))
}

func modsElement(v dc.Value, place modsPlace, attributes []attribute) []Token {
	if v.Term == dc.Language {
		v.Text = cmp.Or(libraryLanguage(v.Text), v.Text)
	}
	outer := []attribute{place.kind}
	if place.uri != "" && fitsLinkAttribute(v.URI) {
		outer = append(outer, attribute{place.uri, v.URI})
	}
	path := strings.Split(place.path, "/")
	if len(path) == 1 {
		return xmlLeaf(path[0], v.Text, append(outer, attributes...)...)
	}
	tokens := xmlLeaf(path[len(path)-1], v.Text, attributes...)
	for _, name := range slices.Backward(path[1 : len(path)-1]) {
		tokens = wrap(name, tokens)
	}
	return wrap(path[0], append(tokens, modsRole(v.Term)...), outer...)
}

func modsRole(term dc.Term) []Token {
	name, code := roleOf(term)
	if name == "" {
		return nil
	}
	if code == "" {
		return wrap("role", xmlLeaf("roleTerm", name, ofType("text")))
	}
	authority := attribute{"authority", "marcrelator"}
	return wrap("role", append(xmlLeaf("roleTerm", name, ofType("text"), authority), xmlLeaf("roleTerm", code, ofType("code"), authority)...))
}

func wrap(name string, content []Token, attributes ...attribute) []Token {
	return slices.Concat(openTag(name, attributes...), []Token{{Tag, ">"}}, content, []Token{{Tag, "</" + name + ">"}})
}
