package search

import (
	"encoding/binary"
	"iter"
	"math"
	"strings"

	"claru/internal/dates"
	"claru/internal/natural"
)

// Kind says what a tag is about. Beside those below, the term of a profile's field is the kind of its values.
type Kind string

// The kinds of tag that are not values.
const (
	Collection Kind = "collection"
	Within     Kind = "within" // never on a card: a collection and all that are below it
	Profile    Kind = "profile"
	Readiness  Kind = "readiness"
	Published  Kind = "published"
	Years      Kind = "years"    // made by [YearsTag]
	Area       Kind = "area"     // made by [PlaceTag], and asked for by [AreaFilter]
	Name       Kind = "name"     // only in the public catalogue, for creators, contributors and roles together
	Place      Kind = "place"    // likewise, for places by name
	Pictured   Kind = "pictured" // likewise, with the text [Yes], for records that have a picture
	Filled     Kind = "filled"   // a list, made by [FilledTag]
	Problems   Kind = "problem"  // a list, made by [ProblemsTag]
)

// The texts of [Readiness] and [Published] tags.
const (
	Ready    = "ready"
	ToCheck  = "check"
	NotReady = "not-ready"
	Yes      = "yes"
	No       = "no"
)

// Tag is something by which records are filtered and counted.
type Tag struct {
	Kind        Kind
	Text        string
	Scheme, URI string  // go with a suggestion of the text
	Secrecy     Secrecy // likewise
}

// Secrecy says how closely a record keeps a value.
type Secrecy byte

// The degrees of secrecy, from the least.
const (
	Open    Secrecy = iota
	Managed         // in a management-only field
	Private
)

// Card is a record's keys for sorting and its tags, packed for the store. A record in the bin has an empty one.
type Card string

const undated = math.MaxInt32

// sortKey puts an empty text last.
func sortKey(text string) string {
	if text == "" {
		return "\xff\xff\xff\xff"
	}
	return natural.Key(text)
}

// NewCard packs a card. A record that lacks a title, an identifier or a date comes last in that order.
func NewCard(title, identifier string, date dates.Day, tags []Tag) Card {
	day := int32(undated)
	if !date.IsZero() {
		day = int32(clampYear(date.Year)*512 + int(date.Month)*32 + date.Day)
	}
	card := binary.BigEndian.AppendUint32(nil, uint32(day))
	card = appendField(card, sortKey(strings.TrimLeft(title, `"'“‘[(«…. `)))
	card = appendField(card, sortKey(identifier))
	for _, tag := range tags {
		for _, field := range []string{string(tag.Kind), tag.Text, tag.Scheme, tag.URI} {
			card = appendField(card, field)
		}
		card = append(card, byte(tag.Secrecy))
	}
	return Card(card)
}

func appendField(card []byte, field string) []byte {
	return append(binary.AppendUvarint(card, uint64(len(field))), field...)
}

// cutField gives an empty rest for a damaged card, so that it reads as a shorter one.
func cutField(card string) (field, rest string) {
	length, size := binary.Uvarint([]byte(card[:min(len(card), binary.MaxVarintLen32)]))
	if size <= 0 || length > uint64(len(card)-size) {
		return "", ""
	}
	return card[size : size+int(length)], card[size+int(length):]
}

// sortKeys give a record its place in each order but that of change.
type sortKeys struct {
	title, identifier string
	day               int32
}

// unpack returns strings that share the card's memory.
func (c Card) unpack() (keys sortKeys, tags iter.Seq[Tag]) {
	const daySize = 4
	var packedDay [daySize]byte
	rest := string(c[copy(packedDay[:], c):])
	keys.day = int32(binary.BigEndian.Uint32(packedDay[:]))
	keys.title, rest = cutField(rest)
	keys.identifier, rest = cutField(rest)
	return keys, func(yield func(Tag) bool) {
		for rest := rest; rest != ""; {
			var tag Tag
			for _, field := range [...]*string{(*string)(&tag.Kind), &tag.Text, &tag.Scheme, &tag.URI} {
				*field, rest = cutField(rest)
			}
			if rest != "" {
				tag.Secrecy, rest = Secrecy(rest[0]), rest[1:]
			}
			if !yield(tag) {
				return
			}
		}
	}
}
