package main

import (
	"claru/internal/exporter"
	"claru/internal/msg"
	"claru/internal/profile"
)

// label says which record a line is about: its place in its file, or else its number in the catalogue.
func (c *console) label(record exporter.Sourced) string { return labelIn(c.locale(), record) }

// labelCell is the label in a line of results, which is the same in every language.
func labelCell(record exporter.Sourced) string { return labelIn(msg.English(), record) }

func labelIn(l *msg.Locale, record exporter.Sourced) string {
	if record.File == "" {
		return l.Format("label.in-catalogue", msg.Args{Number: record.Record.Number})
	}
	return l.Format("label.in-file", msg.Args{Name: record.File, Number: int64(record.Ordinal)})
}

// note reports something that was repaired or left out.
func (c *console) note(record exporter.Sourced, note msg.Message) {
	c.say("label.note", msg.Args{Name: c.label(record), Text: c.translate(note.ID, note.Args)})
}

// adviceLine formats a problem. Scripts rely on the label, the severity and the code, so those are never translated.
func (c *console) adviceLine(record exporter.Sourced, advice profile.Advice) string {
	place := advice.Place
	if advice.Code == profile.MissingCode {
		place += " (" + advice.Detail + ")"
	}
	return labelCell(record) + ": " + advice.Severity.String() + ": " + place + ": " + advice.Text + " [" + advice.Code + "]"
}
