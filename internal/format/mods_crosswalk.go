package format

import (
	"claru/internal/dates"
	"claru/internal/dc"
)

// modsPlace says where a value goes in MODS.
type modsPlace struct {
	path string    // the elements from the record down to the text
	kind attribute // on the first of them
	uri  string    // the attribute of the first of them that takes a URI, or "" if none does
}

const (
	valueURI = "valueURI"
	linkURI  = "xlink:href"

	modsRelatedTitle = "relatedItem/titleInfo/title"
)

func ofType(name string) attribute   { return attribute{"type", name} }
func labelled(name string) attribute { return attribute{"displayLabel", name} }

func modsRelated(kind attribute) modsPlace {
	return modsPlace{modsRelatedTitle, kind, linkURI}
}

// modsPlaces follows the Library of Congress's crosswalk from Dublin Core.
var modsPlaces = map[dc.Term]modsPlace{
	dc.Title:                        {path: "titleInfo/title", uri: valueURI},
	"dcterms:alternative":           {"titleInfo/title", ofType("alternative"), valueURI},
	dc.Creator:                      {path: "name/namePart", uri: valueURI},
	dc.Contributor:                  {path: "name/namePart", uri: valueURI},
	dc.Subject:                      {path: "subject/topic", uri: valueURI},
	dc.Description:                  {path: "note", uri: linkURI},
	"dcterms:abstract":              {path: "abstract", uri: linkURI},
	"dcterms:tableOfContents":       {path: "tableOfContents", uri: linkURI},
	dc.Publisher:                    {path: "originInfo/publisher"},
	dc.Date:                         {path: "originInfo/dateOther"},
	dc.Issued:                       {path: "originInfo/dateIssued"},
	dc.Created:                      {path: "originInfo/dateCreated"},
	"dcterms:modified":              {path: "originInfo/dateModified"},
	"dcterms:valid":                 {path: "originInfo/dateValid"},
	"dcterms:dateCopyrighted":       {path: "originInfo/copyrightDate"},
	dc.Type:                         {path: "genre", uri: valueURI},
	dc.Format:                       {path: "physicalDescription/form"},
	"dcterms:medium":                {path: "physicalDescription/form"},
	"dcterms:extent":                {path: "physicalDescription/extent"},
	dc.Identifier:                   {path: "identifier"},
	"dcterms:bibliographicCitation": {"note", ofType("preferred citation"), linkURI},
	dc.Language:                     {path: "language/languageTerm"},
	dc.Source:                       modsRelated(ofType("original")),
	dc.Relation:                     modsRelated(attribute{}),
	"dcterms:isPartOf":              modsRelated(ofType("host")),
	"dcterms:hasPart":               modsRelated(ofType("constituent")),
	"dcterms:isVersionOf":           modsRelated(ofType("otherVersion")),
	"dcterms:hasVersion":            modsRelated(ofType("otherVersion")),
	"dcterms:isFormatOf":            modsRelated(ofType("otherFormat")),
	"dcterms:hasFormat":             modsRelated(ofType("otherFormat")),
	"dcterms:replaces":              modsRelated(ofType("preceding")),
	"dcterms:isReplacedBy":          modsRelated(ofType("succeeding")),
	"dcterms:references":            modsRelated(ofType("references")),
	"dcterms:isReferencedBy":        modsRelated(ofType("isReferencedBy")),
	"dcterms:requires":              {"note", ofType("system details"), linkURI},
	dc.Coverage:                     {"note", labelled("Coverage"), linkURI},
	dc.Spatial:                      {path: "subject/geographic", uri: valueURI},
	dc.Temporal:                     {path: "subject/temporal", uri: valueURI},
	dc.Rights:                       {"accessCondition", ofType("use and reproduction"), linkURI},
	dc.AccessRights:                 {"accessCondition", ofType("restriction on access"), linkURI},
	"dcterms:rightsHolder":          {"accessCondition", labelled("Rights holder"), linkURI},
	"dcterms:provenance":            {"note", ofType("ownership"), linkURI},
	"dcterms:audience":              {path: "targetAudience", uri: valueURI},
}

// modsSchemePlaces outranks modsPlaces.
var modsSchemePlaces = map[termAndScheme]modsPlace{
	{dc.Subject, "ddc"}:    {"classification", attribute{"authority", "ddc"}, valueURI},
	{dc.Subject, "lcc"}:    {"classification", attribute{"authority", "lcc"}, valueURI},
	{dc.Subject, "udc"}:    {"classification", attribute{"authority", "udc"}, valueURI},
	{dc.Spatial, "point"}:  {path: "subject/cartographics/coordinates", uri: valueURI},
	{dc.Spatial, "box"}:    {path: "subject/cartographics/coordinates", uri: valueURI},
	{dc.Coverage, "point"}: {path: "subject/cartographics/coordinates", uri: valueURI},
	{dc.Coverage, "box"}:   {path: "subject/cartographics/coordinates", uri: valueURI},
}

func modsHolds(term dc.Term) bool { return modsPlaces[term].path != "" || term.IsRole() }

// modsPlaceOf also returns the attributes of the element that holds the text.
func modsPlaceOf(v dc.Value) (modsPlace, []attribute) {
	source, lang := sourceCode(v.Scheme), attribute{"xml:lang", languageTag(v)}
	if place, special := modsSchemePlaces[termAndScheme{v.Term, source}]; special {
		return place, nil
	}
	place := modsPlaces[v.Term]
	_, isDCMIType := resourceTypeOf(v)
	switch isAddress := dc.IsWebAddress(v.Text) && fitsLinkAttribute(v.Text); {
	case v.Term.IsRole():
		place = modsPlaces[dc.Contributor]
		place.kind = attribute{"authority", source}
	case isAddress && v.Term == dc.Identifier:
		return modsPlace{path: "location/url"}, nil
	case isAddress && place.path == modsPlaces[dc.Relation].path:
		return modsPlace{"relatedItem/location/url", place.kind, linkURI}, nil
	case v.Term == dc.Identifier:
		place.kind = ofType(source)
	case v.Term == dc.Language && libraryLanguage(v.Text) != "":
		return place, []attribute{ofType("code"), {"authority", "iso639-2b"}}
	case v.Term == dc.Language:
		return place, []attribute{ofType("text"), lang}
	case v.Term == dc.Format && mediaType.MatchString(v.Text):
		place.path = "physicalDescription/internetMediaType"
	case (v.Term.Element() == dc.Date || v.Term == dc.Temporal) && dates.IsW3CDTF(v.Text):
		return place, []attribute{{"encoding", "w3cdtf"}}
	case isDCMIType:
		place.kind = attribute{"authority", "dct"}
	case place.uri == valueURI && place.kind == attribute{}:
		place.kind = attribute{"authority", source}
	}
	return place, []attribute{lang}
}
