package main

import "claru/internal/msg"

type reindexCommand struct{}

func (reindexCommand) Run(c *console) error {
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	records, damaged, err := opened.Rechecker.Reindex(c.ctx)
	if err != nil {
		return err
	}
	for _, number := range damaged {
		c.say("reindex.damaged", msg.Args{Number: number})
	}
	c.say("reindex.done", msg.Args{Count: records})
	if len(damaged) > 0 {
		return errProblems
	}
	return nil
}
