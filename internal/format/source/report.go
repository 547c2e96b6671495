package source

import (
	"cmp"

	"claru/internal/dc"
	"claru/internal/msg"
)

const (
	maxNotes    = dc.MaxValues // for one record; any more are only counted
	quoteLength = 120          // how many characters of the file a message may quote
)

// Fail returns the error with the given id, at the current line unless args has one.
// If the input itself has failed, that is the real cause and is returned instead.
func (t *Text) Fail(id string, args msg.Args) error {
	if t.err != nil {
		return t.err
	}
	return t.message(id, args)
}

// Note records something that was repaired or left out, at the current line unless args has one.
func (t *Text) Note(id string, args msg.Args) {
	if len(t.notes) < maxNotes {
		t.notes = append(t.notes, t.message(id, args))
		return
	}
	t.overflow.Line = cmp.Or(t.overflow.Line, args.Line, t.line)
	t.overflow.Count++
}

// TakeNotes returns the notes made since it was last called.
func (t *Text) TakeNotes() []msg.Message {
	notes := t.notes
	if t.overflow.Count > 0 {
		notes = append(notes, t.message("read-note.more", t.overflow))
	}
	t.notes, t.overflow = nil, msg.Args{}
	return notes
}

func (t *Text) message(id string, args msg.Args) msg.Message {
	args.Name, args.Line = t.name, cmp.Or(args.Line, t.line)
	for _, quoted := range []*string{&args.Field, &args.Text, &args.From, &args.To} {
		printable, _ := dc.Clean(*quoted)
		*quoted = dc.Excerpt(printable, quoteLength)
	}
	return msg.New(id, args)
}
