package sheet

import (
	"cmp"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

const maxNotes, quoteLength = 1_000, 60

// notes gathers what was repaired or left out since the last entry.
type notes struct {
	name     string
	line     int
	row      int
	made     []msg.Message
	overflow msg.Args
}

func (n *notes) message(id string, args msg.Args) msg.Message {
	args.Name, args.Line, args.Number = n.name, n.line, int64(n.row)
	return msg.New(id, args)
}

func (n *notes) add(id string, args msg.Args) {
	if len(n.made) < maxNotes {
		n.made = append(n.made, n.message(id, args))
		return
	}
	n.overflow.Line = cmp.Or(n.overflow.Line, n.line)
	n.overflow.Count++
}

func (n *notes) take() []msg.Message {
	made := n.made
	if n.overflow.Count > 0 {
		made = append(made, msg.New("read-note.more", n.overflow))
	}
	n.made, n.overflow = nil, msg.Args{}
	return made
}

// excerpt quotes the start of some cells.
func excerpt(cells ...string) string {
	text, _ := dc.Clean(strings.Join(cells, " "))
	return dc.Excerpt(text, quoteLength)
}
