package format

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// container is an open element that may turn out to be a record, a wrapper of records, or a foreign field.
type container struct {
	xmlscan.Element
	collector
	isRoot, isRecord, holdsRecords, hasChildren bool

	isDSpace   bool
	translator translator // if it is a record of another schema
	harvest    *harvested // if it is the record element of OAI-PMH

	waiting  []waitingPart // read before it was known whether this is a record
	size     int           // of the waiting parts
	overflow error         // set if the waiting parts are too large; it counts only if this is a record
}

type waitingPart struct {
	xmlscan.Part
	hadMarkup bool
}

func (p waitingPart) node() xmlscan.Node { return xmlscan.Node{Element: p.Element, Text: p.Text} }

// addField makes the container a record, if it was not known to be one.
func (c *container) addField(node xmlscan.Node) error {
	c.hasChildren, c.isDSpace = true, c.isDSpace || isDSpaceField(node.Element)
	if err := c.becomeRecord(); err != nil {
		return err
	}
	return c.addElement(node, c.Element)
}

// take adds text or a foreign child to a record. If the container is not yet known to be one, the part is kept for later.
func (c *container) take(part xmlscan.Part, hadMarkup bool) error {
	c.hasChildren = c.hasChildren || !part.IsText()
	if c.isRecord {
		return c.addWaiting(waitingPart{part, hadMarkup})
	}
	c.wait(waitingPart{part, hadMarkup})
	return nil
}

func (c *container) wait(part waitingPart) {
	switch {
	case c.overflow != nil:
	case c.size+len(part.Text)+part.Size() > source.MaxPassage:
		c.overflow = c.text.TooLong(c.Line)
	default:
		c.waiting = append(c.waiting, part)
		c.size += len(part.Text) + max(part.Size(), textCost)
	}
}

// textCost stands for the memory that even the shortest run of text takes.
const textCost = 32

func (c *container) addWaiting(part waitingPart) error {
	if part.IsText() {
		noteLooseText(c.text, part.Part)
		return nil
	}
	if part.hadMarkup {
		c.text.Note("read-note.markup", msg.Args{Field: part.String(), Line: part.Line})
	}
	return c.addElement(part.node(), c.Element)
}

func (c *container) becomeRecord() error {
	if c.isRecord {
		return nil
	}
	if c.overflow != nil {
		return c.overflow
	}
	c.isRecord, c.stamp = true, readStamp(c.text, c.Comment, c.Line)
	understood := []string{"xsi:schemaLocation", "xsi:noNamespaceSchemaLocation", "schema"}
	for _, a := range c.Attributes {
		if prefixOf(a.Space) != "" { // RDF lets a property be an attribute
			understood = append(understood, a.String())
			property := xmlscan.Element{Name: a.Name, Lang: c.Lang, Line: c.Line}
			c.waiting = append(c.waiting, waitingPart{Part: xmlscan.Part{Element: property, Text: a.Value}})
		}
	}
	c.noteAttributes(c.Element, understood...)
	for _, part := range c.waiting {
		if err := c.addWaiting(part); err != nil {
			return err
		}
	}
	c.waiting = nil
	return nil
}

// finish recognises a record that has no field in a Dublin Core namespace.
func (c *container) finish() error {
	switch {
	case c.isRecord || c.holdsRecords:
		return nil
	case !c.hasChildren && isRecordRoot(c.Element, c.isRoot):
		return c.becomeRecord()
	case c.Space == xmlscan.RDF && slices.ContainsFunc(c.Attributes, func(a xmlscan.Attribute) bool { return prefixOf(a.Space) != "" }):
		return c.becomeRecord()
	case strings.EqualFold(c.Local, pastPerfectRecord) && c.hasChildren: // it never has a namespace, and may lack a title
	case !isRecordName(c.Local) || !slices.ContainsFunc(c.waiting, isBareTitle):
		return nil
	default:
		c.text.Note("read-note.no-namespace", msg.Args{Field: c.String(), Line: c.Line})
	}
	for i, part := range c.waiting {
		if term, standard := standardTerm(part.Local); standard && (isBare(part.Element) || part.Space == c.Space) {
			c.waiting[i].Space, c.waiting[i].Local = termsNamespace, term.Name()
		}
	}
	return c.becomeRecord()
}

func isBareTitle(part waitingPart) bool {
	return isBare(part.Element) && strings.EqualFold(part.Local, dc.Title.Name()) && !part.hadMarkup
}

func (c *container) flatText() string {
	var text strings.Builder
	for _, part := range c.waiting {
		text.WriteString(part.node().Spaced())
	}
	return text.String()
}

func (c *container) entry() Entry {
	entry := Entry{Record: c.record(), Format: oaiDCName, Line: c.Line}
	isDRI := c.isRoot && c.Prefix == "" && (c.Local == qualifiedRoot || c.Local == simpleRoot)
	switch {
	case c.isDSpace || c.Local == dspaceRoot && !c.hasChildren:
		entry.Format = dspaceName
	case c.Local == westernStatesRoot:
		entry.Format = westernStatesName
	case isDRI && (c.Local == simpleRoot || c.Declares(printedRelators)):
		entry.Format, entry.Simple = dri2015Name, c.Local == simpleRoot
	case isDRI:
		entry.Format = driName
	}
	return entry
}
