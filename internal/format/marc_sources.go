package format

import (
	"maps"
	"slices"
	"strings"

	"claru/internal/dc"
)

// marcMeaning is what a subfield stands for.
type marcMeaning struct {
	marcPlace
	term   dc.Term
	scheme string
}

// marcMeanings turns the writer's tables round, by tag. Where two terms share a place, the broader comes first.
var marcMeanings = func() map[string][]marcMeaning {
	meanings := map[string][]marcMeaning{}
	add := func(m marcMeaning) { meanings[m.tag] = append(meanings[m.tag], m) }
	for _, table := range []map[dc.Term]marcPlace{marcPlaces, marcWordedDates} {
		for _, term := range slices.Sorted(maps.Keys(table)) {
			add(marcMeaning{table[term], term, ""})
		}
	}
	add(marcMeaning{marcFurtherTitle, dc.Title, ""})
	for key, place := range marcSchemePlaces {
		add(marcMeaning{place, key.term, schemeCoded(key.source)})
	}
	return meanings
}()

// marcSource says how a field of another library's record is read.
type marcSource struct {
	term  dc.Term
	codes string // the subfields that together make one value
}

// marcSources outranks marcMeanings in the records of other libraries, which use more of MARC than we write.
var marcSources = func() map[string][]marcSource {
	const alternative, series, linked = "dcterms:alternative", "dcterms:isPartOf", "atsbdgnk"
	sources := map[string][]marcSource{
		"010": {{dc.Identifier, "a"}},
		"050": {{dc.Subject, "ab"}},
		"245": {{dc.Title, "abfgknps"}},
		"246": {{alternative, "abfgnp"}},
		"255": {{dc.Description, "abc"}},
		"260": {{dc.Publisher, "b"}, {dc.Issued, "c"}, {dc.Created, "g"}},
		"300": {{"dcterms:extent", "3abcefg"}},
		"307": {}, // opening hours
		"351": {{dc.Description, "3abc"}},
		"505": {{"dcterms:tableOfContents", "agrt"}},
		"506": {{dc.AccessRights, "3abcdefg"}},
		"510": {{"dcterms:isReferencedBy", "abc"}},
		"518": {{dc.Description, "3adop"}},
		"520": {{dc.Description, "3abc"}},
		"534": {{dc.Source, "pabcetln"}},
		"540": {{dc.Rights, "3abcdfg"}},
		"542": {{"dcterms:rightsHolder", "d"}, {"dcterms:dateCopyrighted", "g"}, {dc.Rights, "fl"}},
		"545": {{dc.Description, "ab"}},
		"546": {{dc.Description, "3ab"}},
		"773": {{series, linked}},
		"774": {{"dcterms:hasPart", linked}},
		"775": {{"dcterms:hasVersion", linked}},
		"776": {{"dcterms:hasFormat", linked}},
		"780": {{"dcterms:replaces", linked}},
		"785": {{"dcterms:isReplacedBy", linked}},
		"786": {{dc.Source, linked}},
		"852": {{dc.Shelf, "abchijklm"}},
	}
	for tags, source := range map[string]marcSource{
		"130 210 222 240 242 247 730 740": {alternative, "abdfklmnoprs"},
		"440 490 800 810 811 830":         {series, "abcdnptv"},
		"500 501 502 504 508 511 515 550": {dc.Description, "3abcd"},
		"765 767 770 772 777 787":         {dc.Relation, linked},
	} {
		for tag := range strings.FieldsSeq(tags) {
			sources[tag] = []marcSource{source}
		}
	}
	return sources
}()

// marcImprints gives the terms of $b and $c in field 264, by its second indicator.
var marcImprints = map[byte][]marcSource{
	'0': {{"marcrel:pro", "b"}, {dc.Created, "c"}},
	'1': {{dc.Publisher, "b"}, {dc.Issued, "c"}},
	' ': {{dc.Publisher, "b"}, {dc.Issued, "c"}},
	'2': {{"marcrel:dst", "b"}},
	'3': {{"marcrel:mfr", "b"}},
	'4': {{"dcterms:dateCopyrighted", "c"}},
}

// marcHeadings gives the term of each field that is a heading with subdivisions.
var marcHeadings = map[string]dc.Term{
	"600": dc.Subject, "610": dc.Subject, "611": dc.Subject, "630": dc.Subject, "647": dc.Subject, "650": dc.Subject,
	"648": dc.Temporal, "651": dc.Spatial, "662": dc.Spatial, "751": dc.Spatial, "752": dc.Spatial, "655": dc.Type,
}

// marcThesauri gives a heading's vocabulary by its second indicator.
var marcThesauri = map[byte]string{'0': "lcsh", '1': "lcshac", '2': "mesh", '3': "nal", '5': "cash", '6': "rvm"}

// marcTypes gives DCMI's type for position 06 of the leader.
var marcTypes = map[byte]string{
	'a': "Text", 't': "Text", 'c': "Text", 'd': "Text", 'e': "Image", 'f': "Image", 'g': "MovingImage", 'i': "Sound",
	'j': "Sound", 'k': "StillImage", 'm': "Software", 'o': "Collection", 'p': "Collection", 'r': "PhysicalObject",
}

var (
	// In these fields a first indicator of 0 means private.
	marcMayBePrivate = []string{"361", "541", "542", "561", "583"}
	// In these, $x is a note that is not for the public.
	marcStaffNotes = strings.Fields("361 526 583 852 853 854 855 856 857 863 864 865 866 867 868 876 877 878")
)
