// Package msg is the message catalogue: every sentence that a person reads comes from the files in text/.
package msg

import (
	"errors"
	"strconv"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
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
	tag       language.Tag
	localizer *i18n.Localizer
	numbers   *message.Printer
	plain     sync.Map // id to text, for messages without arguments
}

// Lang returns the locale's BCP 47 tag.
func (l *Locale) Lang() string { return l.tag.String() }

// Text returns a message that takes no arguments.
func (l *Locale) Text(id string) string {
	if text, known := l.plain.Load(id); known {
		return text.(string)
	}
	text := l.Format(id, Args{})
	l.plain.Store(id, text)
	return text
}

// Format returns a message with its arguments filled in, or the id if the catalogue lacks it.
func (l *Locale) Format(id string, args Args) string {
	// A message with a single wording comes back with an error when the count asks for another form.
	text, _ := l.localizer.Localize(&i18n.LocalizeConfig{
		MessageID:      id,
		PluralCount:    args.Count,
		TemplateData:   &templateData{args, l},
		TemplateParser: &quickParser{},
	})
	if text == "" {
		return id
	}
	return text
}

// Explain words the [Message] in err, and reports false if it holds none.
func (l *Locale) Explain(err error) (string, bool) {
	if m, found := errors.AsType[Message](err); found {
		return l.Format(m.ID, m.Args), true
	}
	return "", false
}

type templateData struct {
	Args
	locale *Locale
}

// Figure writes Count as the language writes large numbers.
func (d *templateData) Figure() string {
	if d.Count >= 0 && d.Count < 1000 {
		return strconv.Itoa(d.Count)
	}
	return d.locale.numbers.Sprint(d.Count)
}
