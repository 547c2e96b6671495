package format

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
	"claru/internal/vocab"
)

// collector gathers the values of one record from XML or HTML.
type collector struct {
	text   *source.Text
	stamp  stamp
	values []dc.Value
}

const usualValues = 16

// add takes a value that the file calls field, on the given line.
func (c *collector) add(v dc.Value, field string, line int) (err error) {
	if cleaned, _ := v.Clean(); cleaned.Blank() || cleaned.Term == "" {
		c.text.Note("read-note.empty", msg.Args{Field: field, Line: line})
		return nil
	}
	if !c.stamp.found {
		v.Lang = c.repairLang(strings.TrimSpace(v.Lang), line)
	}
	if c.values == nil {
		c.values = make([]dc.Value, 0, usualValues)
	}
	c.values, err = appendValue(c.text, c.values, v, line)
	return err
}

// repairLang corrects "*" and tags such as en_US, which repository software writes. It keeps any other tag as it came.
func (c *collector) repairLang(lang string, line int) string {
	if lang == "*" {
		c.text.Note("read-note.language-any", msg.Args{Line: line})
		return ""
	}
	if !strings.Contains(lang, "_") {
		return lang
	}
	tag, usable := vocab.LanguageTag(lang)
	if !usable {
		return lang
	}
	c.text.Note("read-note.language", msg.Args{From: lang, To: tag, Line: line})
	return tag
}

func (c *collector) record() dc.Record {
	return dc.Record{Profile: c.stamp.Profile, Unavailable: c.stamp.Unavailable, Values: c.values}
}
