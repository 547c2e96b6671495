package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// eadTerms gives the term of each element that is one value.
var eadTerms = map[string]dc.Term{
	"unittitle": dc.Title, "unitid": dc.Identifier, "unitdate": dc.Created, "abstract": "dcterms:abstract",
	"extent": "dcterms:extent", "dimensions": "dcterms:extent", "physfacet": dc.Format, "materialspec": dc.Format,
	"language": dc.Language, "container": dc.Shelf, "physloc": dc.Shelf,
	"dao": "dcterms:hasFormat", "daoloc": "dcterms:hasFormat",

	"subject": dc.Subject, "function": dc.Subject, "occupation": dc.Subject, "title": dc.Subject,
	"persname": dc.Subject, "corpname": dc.Subject, "famname": dc.Subject, "name": dc.Subject,
	"geogname": dc.Spatial, "genreform": dc.Type,

	"scopecontent": dc.Description, "bioghist": dc.Description, "arrangement": dc.Description, "odd": dc.Description,
	"note": dc.Description, "phystech": dc.Description, "daodesc": dc.Description,
	"accessrestrict": dc.AccessRights, "userestrict": dc.Rights, "custodhist": "dcterms:provenance",
	"originalsloc": dc.Source, "altformavail": "dcterms:hasFormat", "relatedmaterial": dc.Relation,
	"separatedmaterial": dc.Relation, "otherfindaid": dc.Relation, "bibliography": "dcterms:isReferencedBy",
	"prefercite": "dcterms:bibliographicCitation", "acqinfo": "dcterms:provenance",
}

// eadGroups are the elements that hold several values, each with the term of any text of its own.
var eadGroups = map[string]dc.Term{
	"did": dc.Description, "descgrp": dc.Description, "admininfo": dc.Description, "add": dc.Description,
	"controlaccess": dc.Subject, "daogrp": dc.Description, "origination": dc.Creator, "physdesc": "dcterms:extent",
	"langmaterial": dc.Language,
}

var eadNames = []string{"persname", "corpname", "famname", "name"}

// field adds the values of one element of a description. One that has no term keeps its own name.
func (u *eadUnit) field(node eadNode, private bool) {
	private = private || isInternal(node.Element)
	switch {
	case node.Local == "head" && node.Attribute("", "altrender") == eadNameMark:
		u.place.Name = dc.OneLine(proseOf(node, true).String())
	case node.Local == "head" || node.Local == "thead":
	case eadGroups[node.Local] != "":
		u.group(node, private)
	case node.Local == "unittitle":
		u.title(node, private)
	default:
		u.value(node, cmp.Or(eadTerms[node.Local], dc.NewTerm(EAD, node.Local)), private)
	}
}

func (u *eadUnit) group(node eadNode, private bool) {
	term := eadGroups[node.Local]
	isValue := func(child eadNode) bool {
		isPhrase := child.IsText() || slices.Contains([]string{"emph", "lb", "p", "abbr", "expan", "extref", "extptr"}, child.Local)
		return !isPhrase
	}
	for _, child := range node.children {
		switch {
		case !isValue(child):
		case node.Local == "origination" && slices.Contains(eadNames, child.Local):
			u.value(child, u.roleIn(node, child), private)
		default:
			u.field(child, private)
		}
	}
	rest := eadNode{node.Part, slices.DeleteFunc(slices.Clone(node.children), isValue)}
	switch {
	case strings.Trim(proseOf(rest, true).String(), " \n.,;:()") == "":
	case len(rest.children) < len(node.children) && node.Local != "did" && node.Local != "controlaccess":
		u.value(node, dc.Description, private) // a sentence round the values is kept whole
	default:
		u.value(rest, term, private)
	}
}

// roleIn returns the part that an originator had. ArchivesSpace lists a collection's donors among them.
func (u *eadUnit) roleIn(origination, name eadNode) dc.Term {
	role := name.Attribute("", "role")
	if role == "" && strings.EqualFold(origination.Attribute("", "label"), "source") {
		return "dcterms:provenance"
	}
	if code := strings.TrimSpace(role); isRelator(dc.NewTerm(dc.RelatorPrefix, code)) {
		return u.rolesOf([]string{code}, nil)[0]
	}
	return cmp.Or(append(u.rolesOf(nil, []string{role}), dc.Creator)...)
}

// title also gives a date that stands inside the title, as older files have it.
func (u *eadUnit) title(node eadNode, private bool) {
	u.value(node, dc.Title, private)
	for _, child := range node.children {
		if child.Local == "unitdate" {
			u.value(child, dc.Created, private)
		}
	}
}

// value adds what an element says, and each of its internal passages as a private value.
func (u *eadUnit) value(node eadNode, term dc.Term, private bool) {
	private = private || isInternal(node.Element)
	said := proseOf(node, private)
	v := dc.Value{Term: term, Text: said.String(), Private: private, Lang: node.Lang}
	if analog := dc.Term(node.Attribute("", "encodinganalog")); findingAidHolds(analog) && term != dc.AccessRights {
		v.Term = analog
	}
	if tag, marked := strings.CutPrefix(node.Attribute("", "altrender"), eadLanguageMark); marked {
		v.Lang = tag
	}
	u.readAttributes(&v, node)
	if v.URI == "" && len(said.links) > 0 {
		v.URI, said.links = said.links[0], said.links[1:]
	}
	if private && !u.internal {
		u.noteOnce("read-note.internal", msg.Args{Field: node.Local, Line: node.Line})
	}
	if v.Term == dc.AccessRights {
		u.putCondition(v, node.Line, false)
	} else {
		u.put(v, node.Line)
	}
	for _, link := range said.links {
		u.put(dc.Value{Term: dc.Relation, URI: link, Private: private}, node.Line)
	}
	for _, passage := range said.internal {
		u.value(passage, v.Term, true)
	}
}

// readAttributes completes a value with what its element says outside its text.
func (u *eadUnit) readAttributes(v *dc.Value, node eadNode) {
	given := func(name string) string { return strings.TrimSpace(node.Attribute("", name)) }
	if source := given("source"); source != "" {
		v.Scheme = schemeCoded(source)
	}
	if number := given("authfilenumber"); strings.Contains(number, ":") {
		v.URI = number
	} else if number != "" {
		u.noteOnce("read-note.authority-number", msg.Args{Field: node.Local, Text: dc.Excerpt(number, longestName), Line: node.Line})
	}
	switch node.Local {
	case "unitdate":
		v.Text = cmp.Or(v.Text, given("normal"))
	case "unitid":
		v.Scheme = given("type")
	case "container":
		v.Text = joinFilled(" ", given("type"), v.Text)
	case "extent":
		v.Text = joinFilled(" ", v.Text, given("unit"))
	case "language":
		if given("encodinganalog") != string(dc.Language) || v.Text == "" {
			v.Text = cmp.Or(languageCoded(given("langcode")), v.Text)
		}
	}
}
