package main

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/exporter"
	"claru/internal/msg"
	"claru/internal/profile"
)

type checkCommand struct {
	Input  inputFlags `embed:""`
	Strict bool       `help:"Exit 1 also for problems that are only worth a check."`
}

func (cmd checkCommand) Run(c *console) error {
	from, err := cmd.Input.setting(c)
	if err != nil {
		return err
	}
	defer from.close()
	var records, unready, doubtful int
	input, err := cmd.Input.read(c, from, func(record exporter.Sourced) error {
		advice := from.engine.Advise(c.locale(), record.Record)
		for _, a := range combineRecommended(c, advice) {
			c.result(c.adviceLine(record, a))
		}
		records++
		// The most serious problem comes first.
		switch {
		case len(advice) == 0:
		case advice[0].Severity == dc.Needed:
			unready++
		case advice[0].Severity == dc.Check:
			doubtful++
		}
		return c.outErr
	})
	if err != nil {
		return err
	}
	c.result(c.translate("check.count", msg.Args{Count: records, Total: records - unready, Number: int64(unready)}))
	if doubtful > 0 && cmd.Strict {
		c.say("check.strict", msg.Args{Count: doubtful})
	}
	switch {
	case input.unreadable > 0:
		return msg.New("input.unreadable", msg.Args{Count: input.unreadable})
	case unready > 0, doubtful > 0 && cmd.Strict:
		return errProblems
	}
	return nil
}

// combineRecommended makes one piece of advice of all the empty recommended fields, which would bury the rest.
func combineRecommended(c *console, advice []profile.Advice) []profile.Advice {
	var folded []profile.Advice
	var recommended profile.Advice
	var places []string
	for _, a := range advice {
		if a.Code == profile.RecommendedCode {
			recommended = a
			places = append(places, a.Place)
		} else {
			folded = append(folded, a)
		}
	}
	if len(places) == 0 {
		return folded
	}
	recommended.Place = strings.Join(places, ", ")
	recommended.Text = c.translate("check.recommended", msg.Args{Count: len(places)})
	return append(folded, recommended)
}
