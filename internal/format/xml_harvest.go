package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

const oaiNamespace = "http://www.openarchives.org/OAI/2.0/"

// harvested is one record of OAI-PMH, which gives one entry whatever its metadata holds.
type harvested struct {
	identifier string
	deleted    bool
	entry      *Entry
}

// isEnvelope reports whether a child belongs to OAI-PMH itself. Harvesters often drop its namespace.
func (c *container) isEnvelope(child xmlscan.Element) bool {
	switch child.Local {
	case "header":
		return !c.isRecord && (c.wrapsOneRecord() || child.Attribute("", "status") == "deleted")
	case "about":
		return c.harvest != nil
	case "resumptionToken":
		return true
	}
	return c.Local == "OAI-PMH" && slices.Contains([]string{"responseDate", "request", "error"}, child.Local)
}

func (c *container) wrapsOneRecord() bool {
	return strings.HasSuffix(strings.ToLower(c.Local), "record") && c.Local != "GetRecord"
}

func (r *xmlReader) readEnvelope(c *container) error {
	node, err := r.Tree()
	if err != nil {
		return err
	}
	switch text := strings.TrimSpace(node.Text); {
	case node.Local == "header":
		return r.readHeader(c, node)
	case node.Local == "about" && text != "":
		r.noteOnce(node.Element)
	case node.Local == "error":
		r.refusal = msg.Args{Text: cmp.Or(text, node.Attribute("", "code")), Line: node.Line}
	case node.Local == "resumptionToken" && text != "":
		r.Note("read-note.more-pages", msg.Args{Line: node.Line})
	}
	return nil
}

func (r *xmlReader) readHeader(c *container, header xmlscan.Node) error {
	deleted := header.Attribute("", "status") == "deleted"
	if !deleted {
		r.noteOnce(header.Element)
	}
	if c.wrapsOneRecord() && r.harvest == nil {
		c.harvest = &harvested{identifier: header.Child("identifier").Text, deleted: deleted}
		r.harvest = c.harvest
		return nil
	}
	c.holdsRecords = c.holdsRecords || deleted
	if deleted {
		return r.send(Entry{Format: oaiDCName, Deleted: true, Line: header.Line})
	}
	return nil
}

func (h *harvested) add(c *container, entry Entry) error {
	if h.entry == nil {
		h.entry = &entry
		return nil
	}
	c.text.Note("read-note.merged", msg.Args{Field: c.String(), Line: c.Line})
	h.entry.Record.Values = append(h.entry.Record.Values, entry.Record.Values...)
	if len(h.entry.Record.Values) > dc.MaxValues {
		return c.text.Fail("read-error.too-many-values", msg.Args{Count: dc.MaxValues, Line: c.Line})
	}
	return nil
}

// endHarvested delivers the entry of a container that was a record of OAI-PMH.
func (r *xmlReader) endHarvested(c *container) error {
	if c.harvest == nil {
		return nil
	}
	r.harvest = nil
	switch {
	case c.harvest.deleted:
		return r.send(Entry{Format: oaiDCName, Deleted: true, Line: c.Line})
	case c.harvest.entry != nil:
		return r.send(*c.harvest.entry)
	}
	r.Note("read-note.no-dublin-core", msg.Args{Text: c.harvest.identifier, Line: c.Line})
	return nil
}
