package batch

import (
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/vocab"
)

// Fault is what is wrong with one control of a change's form.
type Fault struct {
	Control string
	Message msg.Message
}

// Faults returns all that keeps the change from being made.
func (c Change) Faults() (faults []Fault) {
	note := func(wrong bool, control, id string, args msg.Args) {
		if wrong {
			faults = append(faults, Fault{control, msg.New(id, args)})
		}
	}
	needsFind := c.Action == Replace || c.Action == Merge || c.Action == Remove && c.Reach != Every
	needsText := c.Action == Add || c.Action == Merge || c.Action == Replace && c.Reach != Part
	_, knownLanguage := vocab.LanguageTag(c.Lang)
	length := utf8.RuneCountInString(c.Text)

	note(c.HasField() && !strings.Contains(string(c.Field), ":"), FieldControl, "batch.fault.field", msg.Args{})
	note(needsFind && len(c.Find) == 0, FindControl, "batch.fault.find", msg.Args{})
	note(needsText && c.Text == "", TextControl, "batch.fault.text", msg.Args{})
	note(length > dc.MaxValueLength, TextControl, "batch.fault.length", msg.Args{Count: dc.MaxValueLength})
	note(c.Action == Language && c.Lang == "", LangControl, "batch.fault.no-language", msg.Args{})
	note(c.Lang != "" && !knownLanguage, LangControl, "batch.fault.language", msg.Args{Text: dc.Excerpt(c.Lang, longestQuoted)})
	note(c.Action == Fix && !isFix(c.Problem), ProblemControl, "batch.fault.fix", msg.Args{})
	return faults
}

// HasField reports whether the change is to the values of one field.
func (c Change) HasField() bool {
	return c.Action == Add || c.Action == Replace || c.Action == Remove || c.Action == Language || c.Action == Merge ||
		c.Action == Match && c.Field != ""
}

const longestQuoted = 120

// LanguageTitle starts the ids of the titles whose Name is the English name of a language.
const LanguageTitle = "batch.title.language"

// MergeTitle is the id of a merge's title.
const MergeTitle = "batch.title." + string(Merge)

// Title says what the change does. Its Field is a term.
func (c Change) Title() msg.Message {
	id := "batch.title." + string(c.Action)
	args := msg.Args{Field: string(c.Field), From: quoted(c.Sought()), To: quoted(c.Text), Name: c.Collection}
	switch {
	case c.Action == Fix:
		return FixTitle(c.Problem)
	case c.Action == Language:
		args.Name = vocab.LanguageName(c.languageTag())
	case c.Action == Match && c.Field == "":
		id += "-all"
	case c.Action == Move && c.Collection == "", c.Reach == Part && c.Text == "":
		id += "-nothing"
	}
	if c.Reach != Some {
		id += "-" + string(c.Reach)
	}
	return msg.New(id, args)
}

func quoted(text string) string {
	if letters := []rune(text); len(letters) > longestQuoted {
		return string(letters[:longestQuoted]) + "…"
	}
	return text
}

func (c Change) languageTag() string {
	tag, _ := vocab.LanguageTag(c.Lang)
	return tag
}
