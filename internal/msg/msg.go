// Package msg is the message catalogue: every sentence that a person reads comes from the files in text/.
package msg

import (
	"cmp"
	"errors"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Args holds what a message may quote, as {{.Name}} and so on.
type Args struct {
	Name   string // a person, file, profile or format
	Field  string // a field or one of its rows
	Text   string // what someone typed
	Detail string
	From   string
	To     string
	When   string
	Count  int // also selects the plural form; {{.Figure}} writes it with separators
	Total  int
	Number int64 // a record, revision or row
	Line   int
}

// Message is a sentence not yet put into a language. As an error it is worded in English.
type Message struct {
	ID   string
	Args Args
}

// New returns the message with the given id.
func New(id string, args Args) Message { return Message{ID: id, Args: args} }

func (m Message) Error() string { return English().Format(m.ID, m.Args) }

// Locale words messages in one language. It is safe for concurrent use.
type Locale struct {
	tag      language.Tag
	messages map[string]wordings
	numbers  *message.Printer
}

// Lang returns the locale's BCP 47 tag.
func (l *Locale) Lang() string { return l.tag.String() }

// Text returns a message that takes no arguments.
func (l *Locale) Text(id string) string {
	if w := l.messages[id]; w.plain {
		return w.Other
	}
	return l.Format(id, Args{})
}

// Format returns a message with its arguments filled in, or the id if the catalogue lacks it.
// One that is not translated is given in English.
func (l *Locale) Format(id string, args Args) string {
	w, known := l.messages[id]
	if !known && l != English() {
		return English().Format(id, args)
	}
	source := w.Other
	if w.One != "" {
		source = w.inForm(plural.Cardinal.MatchPlural(l.tag, max(args.Count, -args.Count), 0, 0, 0, 0))
	}
	return cmp.Or(blanks{args, l}.fill(source), id)
}

// Explain words the [Message] in err, and reports false if it holds none.
func (l *Locale) Explain(err error) (string, bool) {
	if m, found := errors.AsType[Message](err); found {
		return l.Format(m.ID, m.Args), true
	}
	return "", false
}
