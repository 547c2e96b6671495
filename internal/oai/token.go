package oai

import (
	"fmt"
	"strings"
	"time"

	"claru/internal/format"
	"claru/store"
)

// position is how far a harvest has come. Its token holds all of it, so a token never expires and can be sent twice.
type position struct {
	store.Harvest
	format format.Format
	cursor int // how many records have been sent
	total  int // as counted at the start
}

// token uses no character that needs escaping, since some harvesters forget to.
func (p position) token() string {
	return fmt.Sprintf("%s.%d.%d.%d.%d.%d.%d", p.format.Name, p.Collection, p.From.Unix(), p.Before.Unix(), p.After, p.cursor, p.total)
}

func readToken(token string) (p position, err error) {
	var from, before int64
	prefix, numbers, _ := strings.Cut(token, ".")
	p.format, err = formatOf(prefix)
	if err == nil {
		_, err = fmt.Sscanf(numbers, "%d.%d.%d.%d.%d.%d", &p.Collection, &from, &before, &p.After, &p.cursor, &p.total)
	}
	p.From, p.Before = time.Unix(from, 0), time.Unix(before, 0)
	const maxRecords = 1 << 30
	if err != nil || p.token() != token || p.After < 1 || p.cursor < 1 || p.cursor > maxRecords || p.total <= p.cursor {
		return position{}, errToken
	}
	return p, nil
}
