package dc

import (
	"maps"
	"slices"
	"strings"
)

// Term names a property with its prefix: dc:title, dcterms:created, marcrel:pht or a profile's own.
type Term string

// The fifteen elements.
const (
	Title       Term = "dc:title"
	Creator     Term = "dc:creator"
	Subject     Term = "dc:subject"
	Description Term = "dc:description"
	Publisher   Term = "dc:publisher"
	Contributor Term = "dc:contributor"
	Date        Term = "dc:date"
	Type        Term = "dc:type"
	Format      Term = "dc:format"
	Identifier  Term = "dc:identifier"
	Source      Term = "dc:source"
	Language    Term = "dc:language"
	Relation    Term = "dc:relation"
	Coverage    Term = "dc:coverage"
	Rights      Term = "dc:rights"
)

// Refinements that have rules of their own.
const (
	Created      Term = "dcterms:created"
	Issued       Term = "dcterms:issued"
	Spatial      Term = "dcterms:spatial"
	Temporal     Term = "dcterms:temporal"
	Depicted     Term = "marcrel:dpc"
	AccessRights Term = "dcterms:accessRights"
)

// The terms of the house fields, which every profile offers and no shared format gets.
const (
	AccessionNumber Term = HousePrefix + ":accessionNumber"
	Shelf           Term = HousePrefix + ":shelf"
	StaffNote       Term = HousePrefix + ":staffNote"
)

// Prefixes of terms.
const (
	ElementPrefix = "dc"
	TermsPrefix   = "dcterms"
	RelatorPrefix = "marcrel"
	// RolePrefix holds a role in the cataloguer's own words, such as role:Fiddler.
	RolePrefix = "role"
	// HousePrefix has a dot, which a profile file may not put in a prefix, so no profile can have taken these terms.
	HousePrefix = "claru.house"
)

// NewTerm joins a prefix and a name.
func NewTerm(prefix, name string) Term { return Term(prefix + ":" + name) }

// Prefix returns what stands before the colon, or "" if there is none.
func (t Term) Prefix() string {
	if prefix, _, found := strings.Cut(string(t), ":"); found {
		return prefix
	}
	return ""
}

// Name returns the term without its prefix.
func (t Term) Name() string {
	return string(t[strings.IndexByte(string(t), ':')+1:])
}

// IsElement reports whether t is one of the fifteen elements.
func (t Term) IsElement() bool { return t.Prefix() == ElementPrefix && t.IsStandard() }

// IsStandard reports whether t is one of the fifteen elements or the 55 DCMI terms.
func (t Term) IsStandard() bool {
	_, known := parents[t]
	return known
}

// StandardTerms returns the fifteen elements and the DCMI terms that do not repeat one, in order.
func StandardTerms() []Term {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(parents)), func(t Term) bool { return t.Plain() != t })
}

// IsRole reports whether t says what part a person or body had.
func (t Term) IsRole() bool {
	prefix := t.Prefix()
	return prefix == RelatorPrefix || prefix == RolePrefix
}

// IsHouse reports whether t is the term of a house field.
func (t Term) IsHouse() bool { return t == AccessionNumber || t == Shelf || t == StaffNote }

// IsPlace reports whether t is coverage that may name a place, as all but its temporal refinements do.
func (t Term) IsPlace() bool {
	return t.Element() == Coverage && !strings.Contains(t.Name(), "temporal")
}

// Plain turns a DCMI term that repeats an element, such as dcterms:title, into that element.
func (t Term) Plain() Term {
	if strings.HasPrefix(string(t), "dc:") { // most terms, which are spared the look-up
		return t
	}
	if parent := parents[t]; parent != "" && parent.Name() == t.Name() {
		return parent
	}
	return t
}

// Refines returns the broader term that DCMI or MARC gives t, or "" if there is none.
// A qualified name such as dc:creator.artist refines what stands before its dot. A profile says what its own terms refine.
func (t Term) Refines() Term {
	if parent, known := parents[t]; known {
		return parent
	}
	if parent, special := specialParents[t]; special {
		return parent
	}
	if t.IsRole() {
		return Contributor
	}
	if dot := strings.LastIndexByte(string(t), '.'); dot >= 0 && t.Prefix() == ElementPrefix {
		return t[:dot]
	}
	return ""
}

// Element returns the element that t is or refines, or "" if there is none.
func (t Term) Element() Term {
	for t != "" && !t.IsElement() {
		t = t.Refines()
	}
	return t
}

// specialParents lists the relators that do not refine dc:contributor, and the qualified names
// that are not about the object: a date of digitisation or deposit must never pass for the object's date.
var specialParents = map[Term]Term{
	"dc:date.accessioned":       "",
	"dc:date.available":         "",
	"dc:date.digitized":         "",
	"dc:date.issued":            "", // as a system supplied it; a date of publication is dcterms:issued
	"dc:description.provenance": "dcterms:provenance",

	"marcrel:cre": Creator,
	"marcrel:dst": Publisher,
	"marcrel:pbl": Publisher,
	Depicted:      Subject,
}

var parents = func() map[Term]Term {
	parents := map[Term]Term{}
	for parent, names := range map[Term]string{
		Title:       "title alternative",
		Creator:     "creator",
		Subject:     "subject",
		Description: "description abstract tableOfContents",
		Publisher:   "publisher",
		Contributor: "contributor",
		Date:        "date created valid available issued modified dateAccepted dateCopyrighted dateSubmitted",
		Type:        "type",
		Format:      "format extent medium",
		Identifier:  "identifier bibliographicCitation",
		Source:      "source",
		Language:    "language",
		Relation: "relation isVersionOf hasVersion isReplacedBy replaces isRequiredBy requires isPartOf hasPart " +
			"isReferencedBy references isFormatOf hasFormat conformsTo",
		Coverage:           "coverage spatial temporal",
		Rights:             "rights accessRights license",
		"dcterms:audience": "mediator educationLevel",
		"":                 "audience accrualMethod accrualPeriodicity accrualPolicy instructionalMethod provenance rightsHolder",
	} {
		if parent.Prefix() == ElementPrefix {
			parents[parent] = ""
		}
		for name := range strings.FieldsSeq(names) {
			parents[NewTerm(TermsPrefix, name)] = parent
		}
	}
	return parents
}()
