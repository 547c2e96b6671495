package format

import (
	"cmp"
	"regexp"
	"strconv"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

var eadComponent = regexp.MustCompile(`^(archdesc|c|c0[1-9]|c1[0-2])$`)

// eadUnit is an open archdesc or component, or else the document round them.
type eadUnit struct {
	translation
	place     Place
	internal  bool // it, or something round it, is not for the public
	describes bool // it is a record
	sent      bool
}

// readEAD reads the ead element that was just opened. It holds only the descriptions of the open components.
func (r *xmlReader) readEAD(root xmlscan.Element) error {
	return r.readEADParts(&eadUnit{translation: r.newTranslation(root)}, isInternal(root))
}

func (r *xmlReader) readEADParts(unit *eadUnit, internal bool) error {
	for part, err := range r.Parts() {
		switch {
		case err != nil:
		case part.IsText():
			noteLooseText(r.Text, part)
		case eadComponent.MatchString(part.Local):
			err = r.readComponent(unit, part.Element, internal || isInternal(part.Element))
		case part.Local == "dsc":
			err = r.readEADParts(unit, internal || isInternal(part.Element))
		default:
			err = r.readEADField(unit, part, internal)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *xmlReader) readEADField(unit *eadUnit, part xmlscan.Part, internal bool) error {
	node, err := readEADNode(r.Scanner, part)
	switch {
	case err != nil:
		return err
	case unit.describes:
		unit.field(node, internal)
	case part.Local != "did" && part.Local != "head":
		r.noteOnce(part.Element)
	}
	return unit.err
}

func (r *xmlReader) readComponent(parent *eadUnit, element xmlscan.Element, internal bool) error {
	if !parent.sent {
		if err := r.sendUnit(parent); err != nil {
			return err
		}
	}
	unit := &eadUnit{translation: r.newTranslation(element), internal: internal}
	if other := element.Attribute("", "otherlevel"); other != EADSelection {
		r.components++
		name := cmp.Or(other, element.Attribute("", "level"))
		level := LevelNamed(name)
		if level == "" && name != "" {
			unit.noteOnce("read-note.level", msg.Args{Field: dc.Excerpt(name, longestName), Line: element.Line})
		}
		unit.describes, unit.place = true, Place{Key: strconv.Itoa(r.components), Parent: parent.place.Key, Level: level}
	}
	if err := r.readEADParts(unit, internal); err != nil {
		return err
	}
	switch {
	case len(unit.values) > 0:
		return r.sendUnit(unit)
	case !unit.sent && unit.describes:
		r.Note("read-note.empty", msg.Args{Field: element.String(), Line: element.Line})
	}
	return nil
}

// sendUnit delivers what has been read of a unit since it was last sent.
func (r *xmlReader) sendUnit(unit *eadUnit) error {
	if !unit.describes {
		return nil
	}
	if unit.internal && !unit.sent {
		unit.putCondition(dc.Value{Term: dc.AccessRights, Text: "Restricted (audience: internal)"}, unit.line, true)
	}
	entry, _, err := unit.finish(EAD)
	if err != nil {
		return err
	}
	entry.Place = unit.place
	entry.Place.Continues = unit.sent
	unit.sent, unit.values, unit.conditions = true, nil, nil
	return r.send(entry)
}
