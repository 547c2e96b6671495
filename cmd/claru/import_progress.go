package main

import (
	"fmt"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"claru/internal/msg"
)

// progress keeps one line of a terminal up to date. Anywhere else it prints nothing.
type progress struct {
	*console
	terminal bool
	next     time.Time // when the line may be worded again
	line     string
	shown    bool
}

func newProgress(c *console) *progress {
	p := &progress{console: c}
	if file, isFile := c.messages.(*os.File); isFile {
		info, err := file.Stat()
		p.terminal = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return p
}

func (p *progress) show(id string, args msg.Args) {
	if !p.terminal {
		return
	}
	if now := time.Now(); now.After(p.next) {
		p.clear()
		p.line, p.next = p.translate(id, args), now.Add(100*time.Millisecond)
	}
	if !p.shown {
		_, _ = fmt.Fprint(p.messages, p.line)
		p.shown = true
	}
}

// clear makes way for a line of other output.
func (p *progress) clear() {
	if p.shown {
		_, _ = fmt.Fprint(p.messages, "\r"+strings.Repeat(" ", utf8.RuneCountInString(p.line))+"\r")
		p.shown = false
	}
}
