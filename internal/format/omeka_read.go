package format

import (
	"cmp"
	"net/url"
	"regexp"
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/format/markup"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

const (
	omekaName  = "omeka-xml"
	omekaFiles = "fileContainer"
)

// omekaParts are the children that show an item to be Omeka's.
var omekaParts = []string{omekaFiles, "elementSetContainer", "itemType", "tagContainer"}

// omekaReader translates one item of Omeka Classic.
type omekaReader struct {
	translation
	item                 xmlscan.Element
	itemType, collection string
	files                []dc.File // with their names alone
}

func (o *omekaReader) field(node xmlscan.Node) error {
	switch node.Local {
	case "elementSetContainer":
		for _, set := range node.Children {
			o.elements(set)
		}
	case "itemType":
		o.itemType = node.Child("name").Text
		o.elements(node)
	case "tagContainer":
		for _, tag := range node.Children {
			o.put(dc.Value{Term: dc.Subject, Text: tag.Child("name").Text}, tag.Line)
		}
	case "collection":
		o.readCollection(node)
	case "file":
		o.file(node)
	default:
		o.put(dc.Value{Term: localTerm(node.Local), Text: node.Text}, node.Line)
	}
	return o.err
}

// elements reads an element set or an item type. The descriptions in it are Omeka's help, and say nothing of the item.
func (o *omekaReader) elements(set xmlscan.Node) {
	setName := strings.TrimSpace(set.Child("name").Text)
	for _, element := range set.Child("elementContainer").Children {
		name := element.Child("name").Text
		term := omekaTerm(setName, name)
		for _, each := range element.Child("elementTextContainer").Children {
			text := each.Child("text")
			v := dc.Value{Term: term, Text: o.plain(text, name), Lang: text.Lang, Private: staffWording.MatchString(setName + " " + name)}
			o.put(v, text.Line)
		}
	}
}

// plain takes the HTML out of a text. The file does not say which texts are HTML, so it goes by their tags.
func (o *omekaReader) plain(text xmlscan.Node, name string) string {
	if !markup.HasTag(text.Text) && len(text.Children) == 0 {
		return text.Text
	}
	o.text.Note("read-note.markup", msg.Args{Field: name, Line: text.Line})
	return markup.Remove(text.Text, true)
}

var (
	// omekaAffix is what the Dublin Core Extended plugin adds to DCMI's names, as in Date Created.
	omekaAffix = regexp.MustCompile(`^(date|audience)|(title|coverage)$`)
	// omekaFields are those of the stock item types that Dublin Core has a place for.
	omekaFields = map[string]dc.Term{
		"originalformat": "dcterms:medium", "physicaldimensions": "dcterms:extent", "duration": "dcterms:extent",
		"interviewer": "marcrel:ivr", "interviewee": "marcrel:ive", "director": "marcrel:drt", "producer": "marcrel:pro",
	}
	omekaAccessField = regexp.MustCompile(`^(access|restrictions?|access(rights|restrictions?|conditions?|status)|restrictionsonaccess)$`)
)

func omekaTerm(set, name string) dc.Term {
	key := schemeKey(strings.TrimSpace(name))
	if strings.HasPrefix(schemeKey(set), "dublincore") {
		for _, candidate := range []string{key, omekaAffix.ReplaceAllString(key, "")} {
			if term, standard := standardTerm(candidate); standard {
				return term
			}
		}
	}
	if omekaAccessField.MatchString(key) {
		return dc.AccessRights
	}
	return cmp.Or(omekaFields[key], localTerm(name))
}

// localTerm makes a term of a field's own name, such as local:birth-date.
func localTerm(name string) dc.Term {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.N) })
	return dc.NewTerm("local", cmp.Or(strings.Join(words, "-"), "unnamed"))
}

// readCollection finds the name of an item's collection, which version 5 gives as a Dublin Core title.
func (o *omekaReader) readCollection(node xmlscan.Node) {
	name := node.Child("name").Text
	for _, set := range node.Child("elementSetContainer").Children {
		for _, element := range set.Child("elementContainer").Children {
			if omekaTerm(set.Child("name").Text, element.Child("name").Text) == dc.Title {
				name = cmp.Or(name, element.Child("elementTextContainer").Child("elementText").Child("text").Text)
			}
		}
	}
	o.collection, _ = dc.Clean(strings.Join(strings.Fields(markup.Remove(name, false)), " "))
	if len(o.collection) > dc.MaxValueLength {
		o.err = cmp.Or(o.err, o.text.TooLong(node.Line))
	}
	o.noteOnce("read-note.omeka-collection", msg.Args{Line: node.Line})
}

// file keeps a file's address, and asks for the file by the name with which that ends.
func (o *omekaReader) file(node xmlscan.Node) {
	address := strings.TrimSpace(node.Child("src").Text)
	o.put(dc.Value{Term: "local:omeka-file", Text: address}, node.Line)
	if parsed, err := url.Parse(address); err == nil && parsed.Host != "" {
		address = parsed.Path
	}
	if name := dc.CleanFileName(address); name != "" {
		o.files = append(o.files, dc.File{Name: name})
	}
	if len(node.Child("elementSetContainer").Children) > 0 {
		o.leaveOut("file/elementSetContainer", node.Line)
	}
}

func (o *omekaReader) entry() (Entry, bool, error) {
	itemType := dc.Value{Term: dc.Type, Text: o.itemType}
	if o.has(dc.Type) {
		itemType.Term = "local:item-type"
	}
	o.put(itemType, o.line)
	o.put(dc.Value{Term: "local:omeka-id", Text: o.item.Attribute("", "itemId")}, o.line)
	for _, a := range o.item.Attributes {
		if flag := strings.TrimSpace(a.Value); a.Local == "public" && flag != "1" && !strings.EqualFold(flag, "true") {
			o.putCondition(dc.Value{Term: dc.AccessRights, Text: "Not public in Omeka"}, o.line, true)
		} else if a.Local == "featured" && flag == "1" {
			o.leaveOut("item/@featured", o.line)
		}
	}
	entry, wanted, err := o.finish(omekaName)
	entry.Record.Collection, entry.Record.Files = o.collection, o.files
	return entry, wanted, err
}
